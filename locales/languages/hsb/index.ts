import type { Language } from '../language'

export default { ordinals: { day: '#.' } } satisfies Language
