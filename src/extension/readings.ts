import { coreOf, stateOf } from '../keymap/core'
import type { Keymap } from '../keymap/keymap-api'
import type { Key } from '../parser/reading'

export { STANDS_FOR, type Key, type Reading } from '../parser/reading'
export { ALT, CONTROL, META, SHIFT } from '../parser/step'

/** How the keymap read the keydown that a handler is being called with. */
export function keyOf(keymap: Keymap, event: KeyboardEvent): Key | undefined {
  const core = coreOf(keymap)
  const strokes = stateOf(core).presses.flatMap((press) => [...press.strokes, ...press.members])
  return [core.current, ...strokes].find((stroke) => stroke?.event === event)?.key
}
