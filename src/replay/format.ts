// Version 1 of the stored format. docs/recordings.md describes it; a change here needs a new version.
import type { Key, Keydown, ReleaseReason } from '../parser/reading'
import type { Platform } from '../parser/step'
import type { KeyEventLike } from '../platform/key-event'
import type { Context } from '../routing/binding-api'
import type { Recording } from './replay-api'

export const FORMAT = 'keychart-recording'
export const VERSION = 1
export const MOST_EVENTS = 1_000_000

/** A key, without the fields that are false or 0. An anonymous one has only an id. */
export interface StoredKey extends Partial<Omit<Key, 'readings' | 'noKeyup' | 'typing'>> {
  readonly id: string
  /** The stored name of `noKeyup`. */
  readonly fleeting?: boolean
  readonly readings?: readonly (readonly [key: string, mods: number, rank: number])[]
}

/** The names of the layers and bindings whose target was each element of a path, innermost first. */
export type StoredPath = readonly (readonly string[])[]

export interface StoredPlace {
  readonly path?: StoredPath
  readonly text?: boolean
  readonly secret?: boolean
  readonly kept?: boolean
  readonly owners?: number
  readonly closesDialog?: boolean
  /** Set if the key went to a modal dialog: how many elements of `path` are inside it. */
  readonly inDialog?: number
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
  readonly layers: readonly (readonly [name: string, active: boolean])[]
}

export type Action =
  | { type: 'down'; key: StoredKey; event?: KeyEventLike | undefined }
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
  | { type: 'field-click' }
  | { type: 'timer'; due: number; delay: number }
  | { type: 'signal'; channel: string; data?: unknown }
  | { type: 'layer'; name: string; active: boolean; front: boolean }
  | { type: 'context'; values: Context }
  | { type: 'pause'; paused: boolean }
  | { type: 'run'; id: string; args?: unknown; path: StoredPath }
  | ({ type: 'configure' } & Modes)

export type StoredEvent = Action & {
  time: number
  /** Timers that were due from this time on had not fired yet. */
  overdue?: number
  /** What each `when` answered, in order. */
  answers?: [name: string, holds: boolean][]
}

export interface StoredRecording extends Recording {
  readonly start: Start
  /** As on an event, for the end. */
  readonly overdue?: number
  readonly events: readonly StoredEvent[]
}
