/** Norwegian's and Cantonese's words for time are truly those of another tag, which may be the host's. */
export const hasTwin = (tag: string): boolean => /^(n[bo]|yue)\b/.test(tag)
