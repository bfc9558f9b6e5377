export {
  type CountdownOptions,
  type ElapsedOptions,
  useCountdown,
  useDuration,
  useElapsed,
  useRelative,
} from './composables'
export { provideTimewords, type TimewordsSettings, useTimewords } from './scope'
