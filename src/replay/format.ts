// The stored format, version 2. A change here needs a new version, with a fixture. Version 1 is the
// same without the parts that are marked as new, and is played without them.
import type { Key, Keydown, ReleaseReason } from '../parser/reading'
import type { Platform } from '../parser/step'
import type { KeyEventLike } from '../platform/key-event'
import type { Context } from '../routing/binding-api'
import type { UserOptions } from '../routing/bindings'
import type { Recording } from './replay-api'

export const FORMAT = 'keychart-recording'
export const VERSION = 2
export const MOST_EVENTS = 1_000_000

export const PHASES = ['onPress', 'onRepeat', 'onHold', 'onTap', 'onRelease'] as const

/** The options that decide what fires, apart from `target` and `when`. */
export const ROUTING_OPTIONS = [
  ...(['enabled', 'inInputs', 'inDialogs', 'global', 'repeat', 'throttle', 'holdAfter'] as const),
  ...(['timeout', 'eager', 'within', 'ordered', 'ignoreModifiers', 'once'] as const),
]

/**
 * A key, without the fields that are false or 0. An anonymous one has an id such as `#7`, and no name.
 * `mods` and `bit` (the modifier that the key is) are bits: Control 1, Alt 2, Shift 4, Meta 8, AltGr 32.
 */
export interface StoredKey extends Partial<Omit<Key, 'readings' | 'noKeyup' | 'typing'>> {
  readonly id: string
  /** The stored name of `noKeyup`. */
  readonly fleeting?: boolean
  /** The steps that the press could mean. The lower rank wins. With these, playing needs no layout. */
  readonly readings?: readonly (readonly [key: string, mods: number, rank: number])[]
}

/**
 * For each element of a path that is a target, innermost first, the names of its layers and bindings:
 * `layer:<name>` and `binding:<ref>`. Version 1 has `binding:<layer>:<id or keys>:<count>`.
 */
export type StoredPath = readonly (readonly string[])[]

/** The fields of a `Place` that are not false, 0 or empty. */
export interface StoredPlace {
  readonly path?: StoredPath
  readonly text?: boolean
  readonly kept?: boolean
  readonly owners?: number
  readonly closesDialog?: boolean
  /** New. Set if the key went to a modal dialog: how many elements of `path` are inside it. */
  readonly inDialog?: number
}

/** The number of an element within the recording, or null for one that is not there yet. */
export type StoredTarget = number | null | undefined

/** New. */
export interface StoredLayer {
  readonly parent?: string | undefined
  readonly priority?: number | undefined
  readonly exclusive?: boolean | undefined
  readonly target?: StoredTarget
  readonly activateOn?: 'focus' | 'pointer' | undefined
}

/** The values of `ROUTING_OPTIONS`, with "Infinity" as a string. */
export type StoredOptions = { readonly [Name in (typeof ROUTING_OPTIONS)[number]]?: unknown }

/** New. */
export interface StoredBinding {
  /** Its number within the recording, from 1. */
  readonly ref: number
  /** Its layer, and its id or else its keys, by which a replay finds it: `dialog: close`. */
  readonly name: string
  /** The same for two bindings of one name if they are one handler, mounted twice. */
  readonly code: number
  readonly id?: string | undefined
  readonly layer?: string | undefined
  readonly keys: readonly string[]
  /** The keys that the user's settings put in place of those. */
  readonly userKeys?:
    readonly (Omit<UserOptions, 'when'> & { key: string; when?: true | undefined })[] | undefined
  readonly options?: StoredOptions | undefined
  readonly target?: StoredTarget
  readonly when?: true | undefined
  /** The phases that it has a callback for, unless its handler is a plain function. */
  readonly phases?: readonly (typeof PHASES)[number][] | undefined
}

/** New. The bindings that came or changed, and the numbers of those that went. */
export interface BindingsChange {
  readonly set: readonly StoredBinding[]
  readonly removed: readonly number[]
  /** It came soon after a handler, with no click between, and so is taken for that handler's render. */
  readonly byRender?: boolean
}

export interface LayerChange {
  readonly name: string
  readonly active: boolean
  /** It came ahead of the other layers. */
  readonly front: boolean
  // These three are new.
  readonly options?: StoredLayer
  readonly removed?: boolean
  readonly byHandler?: boolean
}

/** New. One call of a handler. */
export interface StoredCall {
  /** The binding's `ref`. */
  readonly binding: number
  readonly name: string
  /** `onPress` if it is left out. Releases are not kept. */
  phase?: (typeof PHASES)[number]
  passed?: boolean
}

export interface Modes {
  readonly platform: Platform
  readonly characterKeys: boolean
}

export interface Start extends Modes {
  /** The clock's reading, which the times of the events go on from. */
  readonly time: number
  readonly paused: boolean
  readonly context: Context
  /** In the order that they were last activated. */
  readonly layers: readonly (readonly [name: string, active: boolean, options?: StoredLayer])[]
  /** New. Oldest first. */
  readonly bindings?: readonly StoredBinding[]
  /** New. The signal channels of the open palettes and help sheets, if the keymap has any, open or not. */
  readonly dialogs?: readonly string[]
}

export type Action =
  /** `secret` is new: this one key stands for all that was typed into a secret field. */
  | { type: 'down'; key: StoredKey; event?: KeyEventLike | undefined; secret?: boolean }
  | { type: 'press'; id: string; place: StoredPlace; blocked?: Keydown['blocked'] }
  | {
      type: 'repeat'
      key: StoredKey
      event?: KeyEventLike | undefined
      place: StoredPlace
      blocked?: Keydown['blocked']
    }
  | { type: 'up'; id: string; reason: ReleaseReason; event?: KeyEventLike | undefined }
  | { type: 'blur' }
  /** New. A click moved the focus into a field, which drops a pending sequence. */
  | { type: 'field-click' }
  | { type: 'timer'; due: number; delay: number }
  | { type: 'signal'; channel: string; data?: unknown }
  | ({ type: 'layer' } & LayerChange)
  | ({ type: 'bindings' } & BindingsChange)
  | { type: 'context'; values: Context }
  | { type: 'pause'; paused: boolean }
  /** `binding` is new: the `ref` of one that has no id. */
  | { type: 'run'; id: string; binding?: number; args?: unknown; path: StoredPath }
  | ({ type: 'configure' } & Modes)

export type StoredEvent = Action & {
  time: number
  /** Timers that were due from this time on had not fired yet. */
  overdue?: number
  /** What each `when` answered, in order. */
  answers?: [name: string, holds: boolean][]
  /** New. */
  fired?: readonly StoredCall[] | undefined
  /**
   * New. Whether a render followed its handlers. Where it is left out, one did if the event fired
   * something and the keymap that plays it has bindings from a framework's adapter.
   */
  renders?: boolean | undefined
}

export interface StoredRecording extends Recording {
  readonly start: Start
  /** As on an event, for the end. */
  readonly overdue?: number
  readonly events: readonly StoredEvent[]
}
