import type { SelfDisposing } from '../../keymap/plugin-host'
import type { TouchPoint } from '../actions/actions-api'

/** A number of CSS pixels, or any CSS length. */
type Length = number | string

/** Where a control lies within the element. */
export interface Placement {
  readonly left?: Length | undefined
  readonly right?: Length | undefined
  readonly top?: Length | undefined
  readonly bottom?: Length | undefined
  readonly width?: Length | undefined
  readonly height?: Length | undefined
  /** Added to its classes. */
  readonly className?: string | undefined
}

/** An action, or one direction of it: `'jump'`, `'move.left'`. */
export type ActionPart<Name extends string> = Name | `${Name}.${'up' | 'down' | 'left' | 'right'}`

/** What a finger holds down. */
export interface TouchKey<Name extends string = string> {
  /** One action or several, whatever their keys are. */
  readonly action?: ActionPart<Name> | readonly ActionPart<Name>[] | undefined
  /** One key or several, such as `'ArrowUp'` or `'GamepadA'`, for whichever binding takes them. */
  readonly key?: string | readonly string[] | undefined
  /** Shown as text. */
  readonly label?: string | undefined
}

/** A touch area. */
export interface TouchButton<Name extends string = string> extends TouchKey<Name>, Placement {
  readonly type?: 'button' | undefined
  /** `'round'` by default. */
  readonly shape?: 'round' | 'rect' | undefined
  readonly slide?: boolean | undefined
}

/** A grid of keys. A string is a key with its name as the label, and `null` is a gap. */
export interface TouchKeypad<Name extends string = string> extends Placement {
  readonly type: 'keypad'
  readonly rows: readonly (readonly (TouchKey<Name> | string | null)[])[]
  readonly slide?: boolean | undefined
}

/** A virtual stick. */
export interface TouchStick<Name extends string = string> extends Placement {
  readonly type: 'stick'
  /** The action that it steers. Without one, it is `GamepadLeftStick`. */
  readonly action?: Name | undefined
  /** Its centre is wherever the finger comes down in its area. */
  readonly floating?: boolean | undefined
  /** The CSS pixels from the centre to a full push. 56 by default. */
  readonly radius?: number | undefined
}

/** One control on the screen. */
export type TouchControl<Name extends string = string> =
  TouchButton<Name> | TouchKeypad<Name> | TouchStick<Name>

/** The options of `createTouchControls`. */
export interface TouchControlsOptions<Name extends string = string> {
  /**
   * What they lie over. By default the actions' element, or else the window. For a canvas, its
   * parent.
   */
  readonly element?: HTMLElement | undefined
  /** Later ones lie on top. By default `arrowsAndButtons`, for the map's first actions. */
  readonly controls?: readonly TouchControl<Name>[] | undefined
  /**
   * Whether a finger may slide from one button to the next, as it may by default. If false, it stays
   * with the one that it began on. A button or a keypad can say otherwise.
   */
  readonly slide?: boolean | undefined
  /** `false` leaves out the default look, for a game that draws or styles them itself. */
  readonly draw?: boolean | undefined
}

/** Controls on the screen. */
export interface TouchControls extends SelfDisposing {
  /** Holds them all. Hide it to put them away. */
  readonly element: HTMLElement
  /** The raw touches of the last tick: the same as `actions.touches`. */
  readonly touches: readonly TouchPoint[]
  /** Releases what they hold, and removes them. */
  dispose(): void
}
