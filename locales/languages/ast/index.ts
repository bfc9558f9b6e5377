import type { Language } from '../language'

export default { wordBeforeTime: { before: /^0?1\D/, usual: 'les', changed: 'la' } } satisfies Language
