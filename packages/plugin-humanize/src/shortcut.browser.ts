/** A page does not make enough calls to pay for the shortcut, and takes the general quick path. */
export const compileShortcut = (): undefined => undefined
