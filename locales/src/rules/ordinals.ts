export { ENGLISH_ORDINALS } from '../generated/rules/ordinals'
