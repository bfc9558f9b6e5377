import type { Language } from '../language'

export default { reusesEnglishLetters: true } satisfies Language
