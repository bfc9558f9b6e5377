export const load = () => ({ createdAt: Date.now() - 5 * 60_000, endsAt: Date.now() + 10 * 60_000 })
