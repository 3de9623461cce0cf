import type { Keymap } from '../../index'
import { hostOf } from '../../keymap/plugin-host'
import { checkFunction } from '../checks'
import type { Action } from './action-state'
import type { Actions, ActionsSnapshot } from './actions-api'

type Query =
  `was${string}` | `on${string}` | `${string}Count` | 'isDown' | 'heldFor' | 'value' | 'vector'

function listen<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  checkFunction('A listener', listener)
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

/** The methods that ask about one action. */
export const createQueries = (
  find: (name: string) => Action,
): Pick<Actions, Extract<keyof Actions, Query>> => ({
  isDown: (name) => find(name).last.down,
  wasPressed(name): boolean {
    const { presses, repeats } = find(name).last
    return presses + repeats > 0
  },
  wasReleased: (name) => find(name).last.releases > 0,
  wasDown(name): boolean {
    const { down, releases } = find(name).last
    return down || releases > 0
  },
  wasUp(name): boolean {
    const { down, presses } = find(name).last
    return !down || presses > 0
  },
  pressCount(name): number {
    const { presses, repeats } = find(name).last
    return presses + repeats
  },
  releaseCount: (name) => find(name).last.releases,
  heldFor: (name) => find(name).last.heldFor,
  value: (name) => find(name).last.value,
  vector: (name) => find(name).last.vector,
  onDown: (name, listener) => listen(find(name).onDown, listener),
  onUp: (name, listener) => listen(find(name).onUp, listener),
})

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
        hostOf(keymap).effects.guard(() => entry.listener(snapshot))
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
