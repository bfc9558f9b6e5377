/** Norwegian's and Cantonese's words for time are truly those of another tag, which may be the host's. */
export const hasTwin = (tag: string): boolean => /^(n[bo]|yue)\b/.test(tag)

/** Few who ask for the Chinese of these regions name its script. It takes a tag in lower case. */
export const withChineseScript = (tag: string): string => tag.replace(/^zh(?=-(hk|mo|tw))/, 'zh-hant')
