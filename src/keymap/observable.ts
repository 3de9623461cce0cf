import type { Effects } from './effects'
import { checkFunction } from './options'

export interface Observable<T> {
  getSnapshot(): T
  subscribe(listener: (snapshot: T) => void): () => void
  /** Calls the listeners that have not seen the present snapshot. */
  notify(): void
}

/** Remembers a result for as long as what it was made from stays the same. */
export function memo(): <T>(from: readonly unknown[], make: () => T) => T {
  let last: readonly unknown[] | undefined
  let result: unknown
  return <T>(from: readonly unknown[], make: () => T): T => {
    if (last?.length !== from.length || from.some((value, i) => value !== last![i])) result = make()
    last = from
    return result as T
  }
}

/** Adds subscribers to a snapshot that keeps its identity while nothing changes. */
export function observable<T>(
  effects: Pick<Effects, 'guard'>,
  getSnapshot: () => T,
): Observable<T> {
  const subscriptions = new Set<{ readonly listener: (snapshot: T) => void; seen: T }>()
  return {
    getSnapshot,
    subscribe(listener): () => void {
      checkFunction('The listener', listener)
      const subscription = { listener, seen: getSnapshot() }
      subscriptions.add(subscription)
      return () => void subscriptions.delete(subscription)
    },
    notify(): void {
      if (!subscriptions.size) return
      for (const subscription of subscriptions) {
        // An earlier listener may have changed something.
        const snapshot = getSnapshot()
        if (subscription.seen === snapshot) continue
        subscription.seen = snapshot
        effects.guard(() => subscription.listener(snapshot))
      }
    },
  }
}
