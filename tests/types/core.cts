import { core, createCore } from 'timewords'
import { clock } from 'timewords/clock'

core.extend(clock)
core.clock(1) satisfies string
// @ts-expect-error not installed
createCore().clock(1)
createCore()
  .lazyLoad(() => import('timewords/date'))
  .then((loaded) => loaded.formatDate(0, 'yyyy'))
