import { firstDays, readJson, type Tree } from '../cldr/data'

const { minDays } = readJson('cldr-core/supplemental/weekData.json').supplemental.weekData

/** How many days of a new year its first week must hold, in a region. */
export const minimalDaysIn = (region: string): number => Number(minDays[region] ?? minDays['001'])

export function weeksModule(): string {
  const regions = (day: number) =>
    Object.keys(firstDays).filter((region) => firstDays[region] === day && day !== firstDays['001'])
  const byDay = [0, 1, 2, 3, 4, 5, 6].map((day) => regions(day).join(''))
  const likeIso = Object.keys(minDays).filter((region) => minimalDaysIn(region) === 4)
  return `/** The regions whose week starts on each day from Sunday, two letters each. The rest start on Monday. */
export const REGIONS_BY_FIRST_DAY: readonly string[] = ${JSON.stringify(byDay)}
/** The regions whose first week holds four days of the new year. In the rest, one is enough. */
export const FOUR_DAY_REGIONS: string = '${likeIso.join(' ')}'`
}

export function zonesModule(): string {
  const zones = Object.values<Tree>(readJson('cldr-bcp47/bcp47/timezone.json').keyword.u.tz)
  const names = zones
    .flatMap((zone) => zone._alias?.split(' ') ?? [])
    .filter((name) => name !== 'Etc/Unknown')
  const byArea: Record<string, string> = {}
  for (const name of [...new Set(names)].sort()) {
    const area = name.slice(0, name.lastIndexOf('/') + 1)
    byArea[area] = `${byArea[area] ?? ''} ${name.slice(area.length)}`.trim()
  }
  return `/** The places in each area, such as "Europe/". */
export const ZONES_BY_AREA: Record<string, string> = ${JSON.stringify(byArea)}`
}
