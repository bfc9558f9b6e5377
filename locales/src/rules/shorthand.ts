export { reusesEnglishLetters } from '../generated/rules/shorthand'
