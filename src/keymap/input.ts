import type { DispatcherEvent } from '../machines/dispatcher'
import type { Input as KeyInput, Key } from '../parser/reading'
import type { HeldKeys } from './held-keys'

/** All that a keymap can be told: what its keyboard and devices do, or a click into a text field. */
export type Input = KeyInput | { readonly type: 'field-click' }

/** The key of a click, or of a command that `run` calls. It matches nothing, and is never held. */
export const NO_KEY: Key = {
  id: '',
  name: '',
  code: '',
  mods: 0,
  bit: 0,
  modifier: true,
  printable: false,
  noKeyup: true,
  readings: [],
}

/** Notes an input in `heldKeys`. Gives the event that tells the dispatcher of it, if there is one. */
export function trackInput(
  heldKeys: Readonly<HeldKeys>,
  input: Input,
  isBusy = true,
): DispatcherEvent | undefined {
  switch (input.type) {
    case 'down':
      heldKeys.add(input.keydown)
      return input.keydown.key.id ? undefined : { type: 'CLICK', intoField: false }
    case 'press': {
      const { keydown } = input
      // The place is looked up only for keys that could match, so no place means nothing to do.
      if (!keydown.place) return
      const keystroke = heldKeys.keystroke(keydown, keydown.place)
      return { type: keydown.repeat ? 'REPEAT' : 'KEY', keystroke }
    }
    case 'up': {
      const { id, reason, event } = input
      return heldKeys.remove(id, reason, event, isBusy) ? { type: 'UP', id, reason } : undefined
    }
    case 'blur':
      heldKeys.clear()
      return { type: 'BLUR' }
    case 'field-click':
      return { type: 'CLICK', intoField: true }
  }
}
