export const CACHE_SIZE = 200
