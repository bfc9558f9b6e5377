/** Throws for what a mini plugin leaves to its full one. */
export type Refuse = (name: string, value: unknown) => never

/** A mini plugin refuses any option but its own, since the full plugin might act on it. `accepted` tests "name:type value". */
export function checkMiniOptions<Options extends object>(
  options: Options,
  accepted: RegExp,
  refuse: Refuse,
): void {
  for (const name in options) {
    const value = options[name]
    if (value !== undefined && !accepted.test(`${name}:${typeof value} ${value}`)) refuse(name, value)
  }
}
