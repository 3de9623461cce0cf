import { callGuarded } from '../../extension/host'
import type { Keymap } from '../../index'
import { checkFunction } from '../check-options'
import type { Action } from './action'
import type { Actions, ActionsSnapshot } from './actions-api'

export interface MapWatcher extends Pick<Actions, 'getSnapshot' | 'subscribe'> {
  /** Tells the subscribers, if the map has changed. */
  notify(): void
  dispose(): void
}

/** Shows the inputs of a map's actions. It reads the bindings, so it sees a user's changes too. */
export function watchMap(keymap: Keymap, actions: readonly Action[]): MapWatcher {
  const entries = new Set<{ listener(snapshot: ActionsSnapshot): void; seen: ActionsSnapshot }>()
  let snapshot: ActionsSnapshot = {}
  let unwatch: (() => void) | undefined

  function getSnapshot(): ActionsSnapshot {
    const fresh = Object.fromEntries(
      actions
        .filter(({ definition }) => definition)
        .map(({ name, bindings }) => [
          name,
          Object.fromEntries([...bindings].map(([part, { keys }]) => [part, keys])),
        ]),
    )
    if (JSON.stringify(fresh) !== JSON.stringify(snapshot)) snapshot = fresh
    return snapshot
  }

  function notify(): void {
    for (const entry of entries)
      if (entry.seen !== getSnapshot()) {
        entry.seen = snapshot
        callGuarded(keymap, () => entry.listener(snapshot))
      }
  }

  function dispose(): void {
    entries.clear()
    unwatch?.()
    unwatch = undefined
  }

  return {
    getSnapshot,
    notify,
    dispose,
    subscribe(listener): () => void {
      checkFunction('The listener', listener)
      const entry = { listener, seen: getSnapshot() }
      let bindings = keymap.bindings()
      entries.add(entry)
      unwatch ??= keymap.subscribe((next) => {
        if (bindings === next.bindings) return
        bindings = next.bindings
        notify()
      })
      return () => void (entries.delete(entry) && !entries.size && dispose())
    },
  }
}
