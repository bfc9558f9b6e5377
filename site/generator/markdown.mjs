/** Joins paragraphs, tables and other blocks. Lists are flattened, and what is missing is left out. */
export const blocks = (...list) => list.flat(Infinity).filter(Boolean).join('\n\n')

export const codeBlock = (language, code) => `\`\`\`\`${language}\n${code}\n\`\`\`\``

export function table(head, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`
  return [head, head.map(() => '---'), ...rows].map(line).join('\n')
}

/** Text that neither Markdown, HTML nor Vue will interpret. */
export const escapeText = (text) => text.replace(/[&<>{}*_`[\]\\]/g, (mark) => `&#${mark.charCodeAt(0)};`)
