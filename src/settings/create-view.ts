import { characterKeysOf } from '../extension/character-keys'
import { callGuarded } from '../extension/host'
import type { Keymap } from '../index'
import type { InForce } from './create-applier'
import { listCommands, reuse } from './list-commands'
import type { Settings, SettingsSnapshot } from './settings'
import type { Store } from './storage/create-store'

/** The parts of the settings that a screen watches. */
export interface View extends Pick<Settings, 'getSnapshot' | 'subscribe' | 'dispose'> {
  /** Tells each listener that has not seen the present snapshot. */
  notify(): void
}

export function createView(keymap: Keymap, store: Store, inForce: () => InForce): View {
  const listeners = new Set<{ call(snapshot: SettingsSnapshot): void; seen: SettingsSnapshot }>()
  let snapshot: SettingsSnapshot | undefined
  let sources: readonly unknown[] = []
  let stopWatching: (() => void) | undefined
  let isDue = false

  function getSnapshot(): SettingsSnapshot {
    const [bindings, force] = [keymap.bindings(), inForce()]
    const characterKeys = characterKeysOf(keymap)
    const { problem, loaded } = store
    const now = [bindings, force, characterKeys, problem, loaded]
    if (snapshot && now.every((source, i) => source === sources[i])) return snapshot
    sources = now
    const fresh: SettingsSnapshot = {
      commands: listCommands(bindings, force.book, force.disabled, snapshot?.commands ?? []),
      masks: reuse(
        snapshot?.masks,
        force.preferences.rules.filter((rule) => !rule.command),
      ),
      characterKeys,
      problems:
        snapshot && snapshot.problems[0]?.message === problem?.message
          ? snapshot.problems
          : problem
            ? [problem]
            : [],
      ready: loaded,
    }
    const fields = Object.keys(fresh) as (keyof SettingsSnapshot)[]
    if (fields.some((field) => fresh[field] !== snapshot?.[field])) snapshot = fresh
    return snapshot!
  }

  function notify(): void {
    isDue = false
    for (const listener of listeners) {
      const current = getSnapshot()
      if (listener.seen === current) continue
      listener.seen = current
      callGuarded(keymap, () => listener.call(current))
    }
  }

  // An app binds its commands one by one, and listing them all after each would be quadratic.
  function notifySoon(): void {
    if (!isDue) queueMicrotask(notify)
    isDue = true
  }

  function release(): void {
    if (listeners.size) return
    stopWatching?.()
    stopWatching = undefined
  }

  return {
    getSnapshot,
    notify,
    subscribe(call) {
      const listener = { call, seen: getSnapshot() }
      listeners.add(listener)
      stopWatching ??= keymap.subscribe(notifySoon)
      return () => void (listeners.delete(listener) && release())
    },
    dispose(): void {
      listeners.clear()
      release()
    },
  }
}
