import { hostOf, parseKeys, textsOf, type Keymap, type UserOptions } from '../keymap/plugin-host'

/** A key that a user gave a command. Its `when` applies on top of the binding's own. */
export interface UserKey extends UserOptions {
  readonly key: string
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
  const host = hostOf(keymap)
  const slot = host.shared<{ undo?: (() => void) | undefined }>('user keys', () => ({}))
  const undoEarlier = slot.undo
  slot.undo =
    overrides &&
    host.override(
      {
        keys: (id, defaults) =>
          overrides(id, textsOf(defaults))?.flatMap(({ key, ...user }) =>
            parseKeys(key).map(({ text, steps }) => ({ text, steps, user })),
          ),
      },
      ids && [...ids],
    )
  undoEarlier?.()
}
