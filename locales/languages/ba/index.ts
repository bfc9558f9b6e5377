import type { Language } from '../language'

export default { inflectsOnlyLastUnit: 'future' } satisfies Language
