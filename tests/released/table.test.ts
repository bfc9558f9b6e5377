import { describe, expect, it } from 'vitest'
import { SETTINGS } from './options'
import { load, recorded } from './support'
import german from './table/de.js'
import polish from './table/pl.js'

const { createCore } = load('timewords')

const coreFor = (table, plugin) =>
  createCore({ ...SETTINGS, locale: table.tag })
    .extend(load(`timewords/${plugin}`).default)
    .addLocale(table)

// No other source has words for a private tag, so those can only be the stored table's.
describe.each(['pl', 'qaa'])('a table that 0.1.0 generated, stored under the tag %s', (tag) => {
  const coreWith = (plugin) => coreFor({ ...polish, tag }, plugin)

  it.each([
    ['humanize', 'humanize', ['P1DT2H5M'], '1 dzień, 2 godziny i 5 minut'],
    ['humanize', 'humanize', [{ hours: 12345.5 }, { unitDisplay: 'short' }], '12 345,5 godz.'],
    ['relative', 'relative', ['2026-06-18T10:00Z'], '2 godziny temu'],
    ['relative', 'relative', ['2026-06-18T13:05Z', { maxUnits: 2 }], 'za 1 godzinę i 5 minut'],
    ['relative', 'relative', ['2026-06-16'], 'przedwczoraj'],
    ['relative', 'relative', ['2025-04-09', { absoluteAfter: 'year' }], '9 kwietnia 2025'],
    ['relative', 'calendar', ['2026-06-17T15:32Z'], 'wczoraj, 15:32'],
    ['relative', 'calendar', ['2026-06-24T15:32Z'], 'w przyszłą środę, 15:32'],
    ['clock', 'clock', [1500, { fractionDigits: 1 }], '0:01,5'],
    ['clock', 'formatDuration', ['PT90M', 'h:mm'], '1:30'],
    ['parse', 'parseDuration', ['2 godziny i 5 minut'], { hours: 2, minutes: 5 }],
    ['parse', 'toSeconds', ['1,5 minuty'], 90],
    [
      'date',
      'formatDate',
      ['2026-06-18', 'EEEE, d MMMM, LLLL, QQQQ'],
      'czwartek, 18 czerwca, czerwiec, II kwartał',
    ],
    ['date', 'parseDate', ['18 czerwca 2026', 'd MMMM yyyy'], '2026-06-18T00:00:00.000Z'],
    ['date', 'convertDate', ['18 cze', 'd MMM', 'd MMMM'], '18 czerwca'],
  ])('serves timewords/%s: %s of %j', (plugin, method, args, expected) => {
    expect(recorded(coreWith(plugin)[method](...args))).toEqual(expected)
  })

  it.each([
    ['humanize/mini', 'humanize', [7_500_000], '2 godziny i 5 minut'],
    ['relative/mini', 'relative', ['2026-06-18T10:00Z'], '2 godziny temu'],
    ['parse', 'parseRelative', ['2 godziny temu'], '2026-06-18T10:00:00.000Z'],
    ['parse', 'parseRelative', ['przedwczoraj, 12:00'], '2026-06-16T12:00:00.000Z'],
  ])('serves what came later in timewords/%s: %s of %j', (plugin, method, args, expected) => {
    expect(recorded(coreWith(plugin)[method](...args))).toEqual(expected)
  })

  it('serves beside the tables that timewords/locales loads', async () => {
    const core = coreWith('humanize').extend(load('timewords/locales').default)
    await core.loadLocale('de')
    expect([core.humanize('PT2H'), core.humanize('PT2H', { locale: 'de' })]).toEqual([
      '2 godziny',
      '2 Stunden',
    ])
  })

  it('serves React', () => {
    const { createElement } = load('react')
    const { RelativeTime, TimewordsProvider } = load('timewords/react')
    const label = createElement(RelativeTime, { value: '2026-06-18T10:00Z' })
    const page = createElement(TimewordsProvider, { core: coreWith('relative') }, label)
    expect(load('react-dom/server').renderToStaticMarkup(page)).toContain('>2 godziny temu<')
  })
})

describe.each(['de', 'qaa'])('a table that 0.2.0 generated, stored under the tag %s', (tag) => {
  it.each([
    ['units', 'humanize', 'humanize', ['P1DT2H', { formatStyle: 'long' }], '1 Tag, 2 Stunden'],
    ['units', 'humanize/mini', 'humanize', [7_500_000], '2 Stunden und 5 Minuten'],
    ['cases', 'humanize', 'humanize', ['P3D', { case: 'dative' }], '3 Tagen'],
    ['cases', 'parse', 'parseDuration', ['1 Tages'], { days: 1 }],
    ['relative', 'relative', 'relative', ['2026-06-15'], 'vor 3 Tagen'],
    ['relative', 'relative/mini', 'relative', ['2026-06-16'], 'vorgestern'],
    ['calendar', 'relative', 'calendar', ['2026-06-22T15:32Z'], 'nächsten Montag um 15:32'],
    ['reading', 'parse', 'parseDuration', ['fünfundvierzig Minuten'], { minutes: 45 }],
    ['reading', 'parse', 'toSeconds', ['eine Viertelstunde'], 900],
    ['reading', 'parse', 'toSeconds', ['anderthalb Minuten'], 90],
    ['relativeReading', 'parse', 'parseRelative', ['etwa 2 Stunden später'], '2026-06-18T14:00:00.000Z'],
    ['relativeReading', 'parse', 'parseRelative', ['übernächste Woche'], '2026-07-02T12:00:00.000Z'],
    ['relativeReading', 'parse', 'parseRelative', ['morgen gegen 9 Uhr abends'], '2026-06-19T21:00:00.000Z'],
    [
      'names',
      'date',
      'formatDate',
      ['2026-06-18T15:00Z', 'do MMMM, QQQQ, GGGG, B'],
      '18. Juni, 2. Quartal, n. Chr., nachm.',
    ],
    ['names', 'date', 'formatDate', ['2026-06-18T15:00Z', 'PPPp'], '18. Juni 2026 um 15:00'],
    ['names', 'date', 'formatDate', ['2027-01-01', 'w'], '53'],
    ['names', 'date', 'parseDate', ['18.6.2026', 'P'], '2026-06-18T00:00:00.000Z'],
  ])('its section %s serves timewords/%s: %s of %j', (_section, plugin, method, args, expected) => {
    expect(recorded(coreFor({ ...german, tag }, plugin)[method](...args))).toEqual(expected)
  })
})
