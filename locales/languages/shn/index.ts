import type { Language } from '../language'

export default { eraInDates: 'ပ.သ.' } satisfies Language
