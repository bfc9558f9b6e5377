import { createCore } from 'timewords'
import humanize from 'timewords/humanize/mini'
import relative from 'timewords/relative/mini'

const mini = createCore().extend(humanize).extend(relative)
mini.humanize(1, { maxUnits: 2, formatStyle: 'narrow' }) satisfies string
mini.humanize({ hours: 2 }, { locale: new Intl.Locale('de') })
mini.relative(new Date(), { nowLabel: 'just now' }) satisfies string
// @ts-expect-error text takes the full plugin
mini.humanize('PT1H')
// @ts-expect-error and so does balancing fields
mini.humanize({ minutes: 75 }, { maxUnits: 1 })
// @ts-expect-error and years
mini.humanize(1, { largestUnit: 'years' })
// @ts-expect-error and several units
mini.relative(0, { maxUnits: 2 })
// @ts-expect-error and the other methods
mini.calendar(0)

const full = await mini.lazyLoad(() => import('timewords/humanize'))
full.humanize('PT1H', { largestUnit: 'years' }) satisfies string
