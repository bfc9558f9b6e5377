/** The middle value: of an even count, the upper of the two. */
export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1]
