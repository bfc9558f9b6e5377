/** "час(|а|ов)" is "час", "часа" and "часов". */
export function withEndings(word: string): string[] {
  const [group, endings] = /\((.*?)\)/.exec(word) ?? []
  return group ? endings.split('|').flatMap((ending) => withEndings(word.replace(group, ending))) : [word]
}
