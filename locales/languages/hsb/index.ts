import type { Language } from '../language'

export default { hasDottedClocks: true, ordinals: { day: '#.' } } satisfies Language
