import type { LocaleTable } from '@timewords/core'
import type { NumberSymbols } from '@timewords/core/table'
import { localeData, numberingSystems } from '../cldr/data'

export function numbersOf(tag: string): Pick<LocaleTable, 'numbers' | 'numberingSystems'> {
  const { numbers } = localeData('numbers', 'numbers', tag)

  function symbolsOf(system: string): NumberSymbols {
    const { decimal, group, minusSign, plusSign } = numbers[`symbols-numberSystem-${system}`]
    const groups = numbers[`decimalFormats-numberSystem-${system}`].standard.split('.')[0].split(',')
    const groupFrom = 3 + Number(numbers.minimumGroupingDigits)
    return {
      digits: numberingSystems[system]._digits,
      decimal,
      group,
      minus: minusSign,
      ...(plusSign !== '+' && { plus: plusSign }),
      ...(groups.length > 2 && { groupSize: groups[1].length }),
      ...(groupFrom > 4 && { groupFrom }),
    }
  }

  const usual: string = numbers.defaultNumberingSystem
  const others = Object.keys(numbers)
    .flatMap((key) => /^symbols-numberSystem-(\w+)$/.exec(key)?.[1] ?? [])
    .filter((system) => numberingSystems[system]._digits)
  const systems = Object.fromEntries(others.map((system) => [system, symbolsOf(system)]))
  const native = systems[numbers.otherNumberingSystems.native]
  return {
    numbers: symbolsOf(usual),
    ...(others.length > 1 && { numberingSystems: { ...systems, ...(native && { native }) } }),
  }
}
