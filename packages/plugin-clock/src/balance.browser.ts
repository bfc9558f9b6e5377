// A page's timers tick too seldom to pay for the quick path.
export { balanceExactly as balance } from '@timewords/time/arithmetic/balance'
