import type { Binding, Keymap } from '../index'
import { groupBy, hostOf } from '../keymap/plugin-host'
import { characterKeysOf, type IndexedPreferences } from './create-applier'
import { isUsableId } from './preferences'
import type { CommandKey, CommandSettings, Settings, SettingsSnapshot } from './settings'
import type { Store } from './storage/create-store'

/** The parts of the settings that a screen watches. */
export interface Snapshots extends Pick<Settings, 'getSnapshot' | 'subscribe' | 'dispose'> {
  /** Calls each listener that has not seen the current snapshot. */
  notify(): void
}

export function createSnapshots(
  keymap: Keymap,
  store: Store,
  current: () => IndexedPreferences,
): Snapshots {
  const listeners = new Set<{ call(snapshot: SettingsSnapshot): void; seen: SettingsSnapshot }>()
  let snapshot: SettingsSnapshot | undefined
  let sources: readonly unknown[] = []
  let stopWatching: (() => void) | undefined
  let isDue = false

  function getSnapshot(): SettingsSnapshot {
    const [bindings, indexed] = [keymap.bindings(), current()]
    const characterKeys = characterKeysOf(keymap)
    const { problem, loaded } = store
    const now = [bindings, indexed, characterKeys, problem, loaded]
    if (snapshot && now.every((source, i) => source === sources[i])) return snapshot
    sources = now
    const fresh: SettingsSnapshot = {
      commands: listCommands(keymap, indexed, snapshot?.commands ?? []),
      masks: reuse(
        snapshot?.masks,
        indexed.preferences.rules.filter((rule) => !rule.command),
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
      hostOf(keymap).effects.guard(() => listener.call(current))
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

/** The commands that are bound or have stored changes. Those equal to one in `before` are reused. */
function listCommands(
  keymap: Keymap,
  { index, disabled }: IndexedPreferences,
  before: readonly CommandSettings[],
): readonly CommandSettings[] {
  // Declared commands keep their places, while their bindings come and go with the app's pages.
  const byId = new Map<string, readonly Binding[]>([
    ...[...hostOf(keymap).registry.declared.keys()].map((id) => [id, []] as const),
    ...groupBy(keymap.bindings(), ({ id }) => id ?? ''),
  ])
  for (const id of [...index.byId.keys(), ...disabled]) if (!byId.has(id)) byId.set(id, [])

  const known = new Map(before.map((command) => [command.id, command]))
  const commands = [...byId]
    .filter(([id]) => isUsableId(id))
    .map(([id, own]): CommandSettings => {
      const defaultKeys = [...new Set(own.flatMap((binding) => binding.defaultKeys))]
      const keys = index.keysOf(id, defaultKeys).map(({ key, when, args }): CommandKey => ({
        key,
        ...(when !== undefined && { when }),
        ...(args !== undefined && { args }),
      }))
      const command = {
        id,
        description: own.find((binding) => binding.description)?.description,
        group: own.find((binding) => binding.group)?.group,
        defaultKeys,
        keys,
        enabled: !disabled.has(id),
        customized: index.byId.has(id) || disabled.has(id),
        bound: own.length > 0,
      }
      return reuse(known.get(id), command)
    })
  const isSame = commands.length === before.length && commands.every((c, i) => c === before[i])
  return isSame ? before : commands
}

/** Returns the old value if the new one equals it, so that a screen need not draw it again. */
const reuse = <T>(old: T | undefined, fresh: T): T =>
  JSON.stringify(old) === JSON.stringify(fresh) ? old! : fresh
