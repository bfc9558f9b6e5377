export { monthsAt } from './gregorian'
