import { groupBy, parseKeys, textsOf, type PluginHost } from '../keymap/plugin-host'
import type { ParsedShortcut } from '../routing/bindings'
import type { StoredBinding } from './format'
import { differ } from './stored-setup'

/** Gives each recorded command the keys of the user who recorded, in place of this user's. */
export function createRecordedKeys(
  host: PluginHost,
  history: readonly StoredBinding[],
): { sync(recorded: Iterable<StoredBinding>): void; restore(): void } {
  const { registry, environment } = host
  /** The bindings whose own keys the app changed during the recording. */
  const moved = new Set(
    [...groupBy(history, ({ ref }) => `${ref}`).values()]
      .filter((states) => differ(states, ({ keys }) => keys))
      .map((states) => states[0]!.ref),
  )
  const hasKeys = moved.size > 0 || history.some(({ userKeys }) => userKeys)
  let byId = new Map<string, StoredBinding[]>()
  let undo: (() => void) | undefined

  function keys(id: string, own: readonly ParsedShortcut[]): readonly ParsedShortcut[] | undefined {
    const all = byId.get(id)
    if (!all)
      return environment.overrides.findLast((one) => one.keys && one.keys !== keys)?.keys!(id, own)
    const stored = all.find((one) => one.keys.join() === textsOf(own).join()) ?? all[0]!
    if (!stored.userKeys) return moved.has(stored.ref) ? parseKeys(stored.keys) : undefined
    return stored.userKeys.map(({ key, when, ...options }) => {
      const { text, steps } = parseKeys(key)[0]!
      // The recording has the condition's answers.
      return { text, steps, user: { ...options, when: when && ((): boolean => true) } }
    })
  }

  return {
    sync(recorded): void {
      const before = byId
      byId = groupBy(
        [...recorded].filter(({ id }) => id !== undefined),
        ({ id }) => id!,
      )
      if (environment.userKeys === keys) {
        const json = (all: StoredBinding[] | undefined): string =>
          JSON.stringify(all?.map((stored) => [stored.keys, stored.userKeys]))
        const changed = [...byId.keys()].filter((id) => json(byId.get(id)) !== json(before.get(id)))
        if (changed.length) registry.refreshKeys(changed)
      } else if (hasKeys || environment.userKeys) {
        // Settings that change during the replay put their own override on top of this one.
        undo?.()
        undo = host.override({ keys })
      }
    },
    restore: () => undo?.(),
  }
}
