export const SPACE = 0x20
export const HYPHEN = 0x2d
export const DOT = 0x2e

export const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39

export const isLowerCase = (code: number): boolean => code >= 0x61 && code <= 0x7a
