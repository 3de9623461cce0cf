import { parseKeys } from '../keymap/registry'
import type { Keys } from '../parser/keys'

/** The alternatives in whatever `bind` takes as keys, each once and in canonical form. */
export const canonicalKeys = (keys: Keys): string[] => parseKeys(keys).map(({ text }) => text)
