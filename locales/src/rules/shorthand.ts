export { hasDottedClocks, reusesEnglishLetters } from '../generated/rules/shorthand'
