import { LRUCache } from 'lru-cache'
import type { Store } from './store-type'

export const createStore = <Value extends object>(max: number): Store<Value> => new LRUCache({ max })
