import type { Checked, ShortcutKeys } from '../../keymap/plugin-host'
import type { GamepadKey, StickName } from '../devices/gamepad-names'

type OneInput = Exclude<ShortcutKeys, readonly unknown[]> | GamepadKey

/** One input or several, written as for `bind`: `'Space'`, `['[KeyW]', 'MouseLeft', 'GamepadA']`. */
export type ActionKeys = OneInput | readonly OneInput[]

interface ActionSettings {
  /** For help and settings screens. The action's name by default. */
  readonly description?: string | undefined
  /** While it is held, it counts as pressed again after `delay` ms, and then every `interval`. */
  readonly repeat?: { readonly delay: number; readonly interval: number } | undefined
}

/** An action that is down or up, with options. */
export interface ButtonAction extends ActionSettings {
  readonly keys: ActionKeys
}

/** Which of two opposite keys counts while both are down: neither, the later or the earlier. */
export type OppositeRule = 'cancel' | 'last' | 'first'

/** An action with a direction. With only `left` and `right`, it is a single axis. */
export interface VectorAction extends ActionSettings {
  readonly up?: ActionKeys | undefined
  readonly down?: ActionKeys | undefined
  readonly left?: ActionKeys | undefined
  readonly right?: ActionKeys | undefined
  readonly stick?: StickName | (string & {}) | readonly (StickName | (string & {}))[] | undefined
  /** The map's rule by default. */
  readonly opposite?: OppositeRule | undefined
}

/** What drives one action. */
export type ActionDefinition = ActionKeys | ButtonAction | VectorAction

/** Actions by name. */
export type ActionMap = Readonly<Record<string, ActionDefinition>>

export type Part = 'keys' | 'up' | 'down' | 'left' | 'right' | 'stick'

// While an editor completes an array element, it treats that element as `string`. Mapping `string`
// to `OneInput` makes it offer the key names.
type CheckedKeys<K> = K extends readonly unknown[]
  ? { readonly [I in keyof K]: string extends K[I] ? OneInput : Checked<K[I]> }
  : Checked<K>

/** The definition `D`, with a compile error at each misspelt key. */
type CheckedAction<D> = D extends string | readonly unknown[] | { readonly key: string }
  ? CheckedKeys<D>
  : { readonly [P in keyof D]: P extends Part ? CheckedKeys<D[P]> : D[P] }

// The last branch is never taken: it is there for the compiler to infer `Map` from. An intersection
// with `Map` would multiply the two lists of suggested keys for each element of an array.
/** The map, with a compile error at each misspelt key. */
export type CheckedActions<Map> = Map extends object
  ? { readonly [Name in keyof Map]: CheckedAction<Map[Name]> }
  : Map

/** An action's inputs as they are now, a user's own included, in canonical form. */
export type ActionInputs = { readonly [P in Part]?: readonly string[] }
