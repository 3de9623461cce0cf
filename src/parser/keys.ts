import { ShortcutError } from './shortcut-error'

/** One step as data, for shortcuts that a program builds: `{ key: 's', mod: true }`. */
export interface KeyObject {
  /** A character, a key's name or a `[Code]`. */
  readonly key: string
  /** Command on Apple devices, Control elsewhere. */
  readonly mod?: boolean | undefined
  readonly ctrl?: boolean | undefined
  /** The same as `ctrl`. */
  readonly control?: boolean | undefined
  readonly alt?: boolean | undefined
  readonly shift?: boolean | undefined
  readonly meta?: boolean | undefined
}

/** A shortcut as text or as an object, or an array of alternatives. */
export type Keys = string | KeyObject | readonly (string | KeyObject)[]

/** The alternatives in `keys`, each as text that is yet to be parsed. */
export const alternativesOf = (keys: Keys): string[] =>
  typeof keys === 'string' ? [keys] : [keys].flat().map(textOf)

function textOf(keys: string | KeyObject): string {
  if (typeof keys === 'string') return keys
  if (typeof keys?.key !== 'string')
    throw new ShortcutError(String(keys), 0, 'expected a string or an object with a "key"')
  const { key, mod, ctrl, control, alt, shift, meta } = keys
  const modifiers = [
    mod && 'Mod',
    (ctrl || control) && 'Control',
    alt && 'Alt',
    shift && 'Shift',
    meta && 'Meta',
  ]
  return [...modifiers.filter(Boolean), key === ' ' ? 'Space' : key].join('+')
}
