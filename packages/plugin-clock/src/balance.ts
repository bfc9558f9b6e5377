export { balance } from '@timewords/time/arithmetic/balance'
