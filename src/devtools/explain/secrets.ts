import type { HeldKey, Key, Keystroke, Place, Resolution } from '../../keymap/plugin-host'

// Even Shift and Backspace tell something of a password. These few keys tell nothing.
const HARMLESS = /^(Enter|Tab|Escape|F\d+)$/

export const isSecret = (key: Key, place: Place | undefined): boolean =>
  !!place?.secret && !HARMLESS.test(key.name)

/** All the keys that explaining this one could give away: those held with it, and earlier steps. */
export const keysRevealedBy = (
  key: HeldKey & Partial<Keystroke>,
  before: Resolution | undefined,
): HeldKey[] => [
  key,
  ...(key.others ?? []).filter((other) => !other.key.modifier),
  ...(before ? keysRevealedBy(before.keystroke, before.before) : []),
]
