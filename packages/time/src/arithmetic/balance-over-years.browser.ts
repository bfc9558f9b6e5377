/** A page does not make enough calls to pay for this quick path, and takes the exact one. */
export const balanceOverYears = (): undefined => undefined
