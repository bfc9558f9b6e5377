import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { expect, it } from 'vitest'
import { version } from '../../../package.json'
import { readLines } from './lines'

const run = (args, input = '') =>
  spawnSync(process.execPath, ['dist/cli.js', ...args], { input, encoding: 'utf8' })

const UTC = ['--time-zone', 'UTC']
const NOW = ['--now', '2026-06-18T12:00Z', ...UTC]

it.each([
  [['9000000', '--locale', 'es'], '2 horas y 30 minutos'],
  [['--max-units=1', '-5400000'], '-2 hours'],
  [['-PT1S'], '-1 second'],
  [['1', 'hour', '30', 'minutes', '--units', 'minutes'], '90 minutes'],
  [['2 Stunden', '--locale', 'de', '--unit-display', 'short'], '2 Std.'],
  [['half an hour', '--locale', 'it', '--balance'], '30 minuti'],
  [['90', '--default-unit', 'seconds', '--balance'], '1 minute and 30 seconds'],
  [['relative', '2026-06-14 09:00', '--now', '2026-06-15T12:00Z', '--time-zone', '-03:00'], 'yesterday'],
  [['relative', '0', '--now', '8640000000', '--time-zone', 'UTC', '--absolute-after', '30d'], 'January 1'],
  [['1.500', '--locale', 'de'], '1 Sekunde und 500 Millisekunden'],
  [['--locale', 'es', 'clock', '5000'], '0:05'],
  [['clock', '1h30'], '1:30:00'],
  [['clock', '1h30', '--sign-display', 'always'], '+1:30:00'],
  [['range', '25 min', '35 min'], '25–35 minutes'],
  [['range', '0..2h'], '0–2 hours'],
  [['--less-than', '20000', '--smallest-unit', 'minutes'], '<1 minute'],
  [['20000', '--less-than', 'under {0}', '--smallest-unit', 'minutes', '--capitalize'], 'Under 1 minute'],
  [['relative', '-PT2H'], '2 hours ago'],
  [['relative', '12 days', '--units', 'months,days'], 'in 12 days'],
  [['date', '2026-06-18', 'LLLL', '--locale', 'ru', '--capitalize'], 'Июнь'],
  [['clock', '-90000', '--template', 'mm[m]ss'], '-01m30'],
  [['parse', '1,5 h'], '5400000'],
  [['parse', '1:30', '--clock', 'm:ss', '--to', 'iso'], 'PT1M30S'],
  [['date', '2025-06-01', 'EEEE do'], 'Sunday 1st'],
  [['date', '2026-06-01', '[MMM] d', '--dialect', 'date-fns'], '[Jun] 1'],
  [['date-range', '2026-06-01', '2026-06-05'], 'Jun 1 – 5, 2026'],
  [
    ['parse-date', '31.05.2025', 'dd/MM/yyyy', '--or', 'yyyy-MM-dd', '--or', 'dd.MM.yyyy', ...UTC],
    '2025-05-31T00:00:00.000Z',
  ],
  [['parse-relative', 'morgen', 'um', '9:15', '--locale', 'de', ...NOW], '2026-06-19T09:15:00.000Z'],
  [['parse-relative', '-30m', '--to', 'seconds', ...NOW], '1781782200'],
  [['--tense', 'past', 'parse-relative', '2h', '--to', 'milliseconds', ...NOW], '1781776800000'],
  [['relative', '@1781780400', ...NOW], '1 hour ago'],
  [['relative', '{"seconds":1781780400,"nanos":0}', ...NOW], '1 hour ago'],
  [['relative', 'Thu', 'Jun', '18', '11:00:00', 'UTC', '2026', ...NOW], '1 hour ago'],
  [['{"seconds":"90","nanos":0}'], '1 minute and 30 seconds'],
  [['9000000', '--format-style', 'narrow'], '2h 30m'],
  [['3d', '--locale', 'de', '--case', 'dative'], '3 Tagen'],
  [['--now-label', 'clock', 'relative', '2026-06-18T12:00Z', ...NOW], 'clock'],
  [['relative', '2026-06-18T09:30Z', '--format-style', 'narrow', '--max-units', '2', ...NOW], '2h 30m ago'],
  [['5000', '--locale', 'fr;q=0.5,de-CH'], '5 Sekunden'],
  [['--version'], version],
])('%j prints %j', (args, expected) => {
  expect(run(args)).toMatchObject({ stdout: `${expected}\n`, stderr: '', status: 0 })
})

it('has help for each command', () => {
  expect(run(['--help']).stdout).toMatch(/--max-units[\s\S]*date <date> <pattern>/)
  expect(run(['relative', '-h']).stdout).toContain('--tense')
})

it.each([
  [['soon'], 1, 'soon'],
  [['100', '200'], 1, 'unit'],
  [['clock', '1:30'], 1, '--clock'],
  [['5', '--time-zone', 'Nope'], 2, 'Nope'],
  [['1', '--nope'], 2, '--nope'],
  [['1', '--max-units', 'two'], 2, 'maxUnits'],
  [['1', '--locale', 'tlh'], 2, 'tlh'],
  [['date'], 2, 'pattern'],
  [['parse-relative', '2 hours'], 1, '--tense'],
  [['parse-relative', 'now', '--to', 'json'], 2, 'json'],
  [['parse-date', 'soon', 'yyyy'], 1, 'soon'],
  [['parse-date'], 2, 'pattern'],
  [['date-range', '2026-06-01'], 1, 'a start and an end'],
  [['relative', '1781780400'], 1, '@1781780400'],
  [['{seconds:90}'], 1, 'JSON'],
])('%j exits with %i', (args, status, cause) => {
  expect(run(args)).toMatchObject({ stdout: '', stderr: expect.stringContaining(cause), status })
})

it('reports a bad line by its number, and prints the rest', () => {
  expect(run([], '1000\n\nsoon\n2m')).toMatchObject({
    stdout: '1 second\n2 minutes\n',
    stderr: expect.stringMatching(/^timewords: line 3: .*soon.*\n$/),
    status: 1,
  })
})

it('names the encoding as the cause of a line in a legacy code page', () => {
  expect(run(['--locale', 'es'], Buffer.from('2 días\n1 hora', 'latin1'))).toMatchObject({
    stdout: '1 hora\n',
    stderr: 'timewords: line 1: The input is not UTF-8: save or convert it as UTF-8.\n',
    status: 1,
  })
})

it('answers each line before the input ends', async () => {
  const child = spawn(process.execPath, ['dist/cli.js'])
  child.stdin.write('1000\n')
  expect(String(await once(child.stdout, 'data'))).toBe('1 second\n')
  child.stdin.end()
})

const TEXT = '1000\r\n\r\n2 días\r3\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

it.each([
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE without a BOM', utf16(TEXT)],
  ['UTF-16BE without a BOM', utf16(TEXT).swap16()],
])('reads %s, even a byte at a time', async (_, bytes) => {
  const batches = await Readable.from(
    readLines(Readable.from([...bytes].map((byte) => Buffer.of(byte)))),
  ).toArray()
  expect(batches.flat()).toEqual(['1000', '', '2 días', '3'])
})
