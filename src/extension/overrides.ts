import { coreOf } from '../keymap/core'
import { batch } from '../keymap/operation'
import type { Keymap } from '../keymap/keymap-api'
import { reconcile } from '../keymap/offer'
import { file, parseKeys } from '../keymap/registry'
import type { Alternative, When } from '../routing/rule'

/** A key that a user gave a command. Its `when` applies on top of the binding's own. */
export interface UserKey {
  readonly key: string
  readonly when?: When | undefined
  readonly args?: unknown
  /** From 1. The later one wins, and each wins over the program's own keys. */
  readonly order?: number | undefined
}

/**
 * Gives the keys that replace a command's own, or undefined to keep those. It is asked once for
 * each binding with that id, now or later, and told that binding's own keys.
 */
export type Overrides = (
  id: string,
  defaultKeys: readonly string[],
) => readonly UserKey[] | undefined

/** Installs the overrides, or removes them, and applies them to the commands `ids` or to all. */
export function setOverrides(
  keymap: Keymap,
  overrides: Overrides | undefined,
  ids?: Iterable<string>,
): void {
  const core = coreOf(keymap)
  core.override =
    overrides &&
    ((id, defaults): Alternative[] | undefined =>
      overrides(
        id,
        defaults.map(({ text }) => text),
      )?.flatMap(({ key, ...rest }) =>
        parseKeys(key).map(({ text, steps }) => ({ text, steps, ...rest })),
      ))
  batch(core, () => {
    for (const id of ids ?? core.commands.keys())
      core.commands.get(id)?.forEach((record) => file(core, record))
    reconcile(core)
  })
}
