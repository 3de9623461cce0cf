import type { Keys } from '../index'
import { parseKeys, textsOf } from '../keymap/plugin-host'

export const canonicalKeys = (keys: Keys): string[] => textsOf(parseKeys(keys))
