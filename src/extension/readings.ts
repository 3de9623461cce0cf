import { hostOf, type Key, type Keymap } from '../keymap/plugin-host'

export {
  ALT,
  CONTROL,
  META,
  SHIFT,
  STANDS_FOR,
  type Key,
  type Reading,
} from '../keymap/plugin-host'

export const keyOf = (keymap: Keymap, event: KeyboardEvent): Key | undefined =>
  hostOf(keymap).keyOf(event)
