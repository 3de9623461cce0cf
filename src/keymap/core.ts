import type { AnyActorRef } from 'xstate'
import type { BindingReport, Phase } from '../machines/binding'
import { AT_REST, type DispatcherReport, type DispatcherState } from '../machines/dispatcher'
import type { Input } from '../parser/reading'
import type { Clock } from '../platform/clock'
import type { Keyboard } from '../platform/keyboard'
import type { World } from '../routing/absence'
import type { Attempt } from '../routing/attempt'
import type { Press } from '../routing/press'
import type { Alternative, Context, Entry, Rule } from '../routing/rule'
import type { Scope } from '../routing/scope'
import type { Ending, Stroke } from '../routing/stroke'
import type { Binding, BindingOptions, Handler } from './binding-api'
import type { Keymap, KeymapConfig, Pending } from './keymap-api'
import type { Layer } from './layer-api'
import type { StoredEvent } from './replay/format'

export interface BindingRecord extends Rule {
  readonly scope: LayerRecord
  /** Its own options over the keymap's defaults. */
  options: BindingOptions
  own: BindingOptions
  handler: Handler
  /** The keys that the program gave. */
  defaults: readonly Alternative[]
  handle: Binding
  slot: number
  actor?: AnyActorRef
  lastFired?: number
  /** A `once` binding that has fired, and stays only until its release. */
  spent?: boolean
  gone?: boolean
}

export interface LayerRecord extends Scope {
  parent?: LayerRecord | undefined
  /** In no order. Each knows its `slot`, so that it is removed without a search. */
  readonly rules: BindingRecord[]
  readonly children: Set<LayerRecord>
  /** Undefined for the keymap's own. */
  handle?: Layer
  unfollow?: (() => void) | undefined
  gone?: boolean
}

export type Report = BindingReport | DispatcherReport

/** What the engine does, as it happens. Replay and devtools are built on this. */
export type Trace =
  | { readonly type: 'input'; readonly input: Input }
  | { readonly type: 'attempt'; readonly attempt: Attempt }
  | {
      readonly type: 'when'
      readonly entry: Entry
      readonly event: KeyboardEvent
      readonly holds: boolean
    }
  /** Just before the handler is called, if it has one for this phase. */
  | { readonly type: 'phase'; readonly phase: Phase; readonly press: Press }
  | { readonly type: 'layer'; readonly layer: LayerRecord }
  | { readonly type: 'context'; readonly values: Context }
  | { readonly type: 'pause'; readonly paused: boolean }
  | {
      readonly type: 'run'
      readonly id: string
      readonly args: unknown
      readonly path: readonly object[]
    }
  | { readonly type: 'configure' }
  | { readonly type: 'timer'; readonly due: number; readonly delay: number }

/** The state behind one keymap. */
export interface Core extends World {
  config: KeymapConfig
  /** Replay puts its own in for a while. */
  clock: Clock
  context: Context
  readonly keyboard: Keyboard
  /** The dispatcher, once something has needed it. See `dispatcherOf`. */
  actor: AnyActorRef | undefined
  readonly startDispatcher: () => AnyActorRef
  /** The bindings that have an actor, least recently used first, and those that keep theirs. */
  readonly awake: Set<BindingRecord>
  readonly watched: Set<BindingRecord>

  readonly own: LayerRecord
  readonly layers: Map<string, LayerRecord>
  /** The layers that a click activates. */
  readonly clickable: Set<LayerRecord>
  readonly commands: Map<string, Set<BindingRecord>>
  /** Numbers bindings, layers and activations. */
  counter: number
  /** Some binding has asked for `capture`. */
  captures?: boolean
  /** A user's keys for a command. */
  override?:
    | ((id: string, defaults: readonly Alternative[]) => readonly Alternative[] | undefined)
    | undefined
  /** Stands in for `when` during a replay. */
  answer?: ((entry: Entry, quiet?: boolean) => boolean | undefined) | undefined

  /** Tells a replay of a change that was asked for but held already, so that its end keeps it. */
  affirm?: ((note: Trace) => void) | undefined
  /** During a replay: the platform and `characterKeys` in force. `config` stays the app's own. */
  staged?: KeymapConfig | undefined
  /** Plays the next event of the running replay at once, and says whether there was one. */
  stepReplay?: (() => boolean) | undefined
  /** How many replays are recording. */
  taping?: number
  /** The latest call of `play`. It outlasts the playing, as a game may still have its ticks queued. */
  playback?: { readonly events: readonly StoredEvent[]; cancelled?: boolean }
  /** The command that the running recorder is for. */
  recordingFor?: string | undefined
  /** Features that want to hear of signals. */
  readonly receivers: Set<(channel: string, data: unknown) => void>

  readonly held: Map<string, Stroke>
  mods: number
  lastDown?: Stroke
  modifierUp?: Ending
  /** The key whose event is being dispatched, and can still be prevented. */
  current?: Stroke | undefined

  /** What is to be done once the transitions under way are over. */
  reports: (Report | (() => void))[]
  /** The timers that are set, by when they are due. */
  readonly timers: Set<{ readonly due: number }>
  /** Time stands still during an operation, so that a replay can give it the very same reading. */
  time?: number | undefined
  readonly react: (core: Core, report: Report) => void
  readonly tracers: Set<(trace: Trace) => void>
  /** Other sources of pending keys, such as Vim's grammar. */
  readonly hints: Set<() => Pending | null>
  /** Goes up when bindings or layers change in a way that a screen could show. */
  version: number
  /** How many operations are under way. */
  depth: number
  /** How many handlers and timers are under way. A replay sets off again whatever they do. */
  calling: number
  /** What features want done when the keymap is disposed. */
  readonly cleanups: Set<() => void>
  notify?: (() => void) | undefined
  disposed: boolean
}

// Registered, so that it holds between the ESM and CommonJS builds.
export const CORE: unique symbol = /* @__PURE__ */ Symbol.for('keychart.core')

export function coreOf(keymap: Keymap): Core {
  const core = (keymap as { [CORE]?: Core } | undefined)?.[CORE]
  if (!core) throw new TypeError('Expected a keymap from createKeymap().')
  return core
}

/** Starting XState is most of what a new keymap costs, and many a page never sees a shortcut. */
export const dispatcherOf = (core: Core): AnyActorRef => (core.actor ??= core.startDispatcher())

export const stateOf = (core: Core): DispatcherState => core.actor?.getSnapshot().context ?? AT_REST

export function isIn(
  core: Core,
  state: 'listening' | 'paused' | 'recording' | 'replaying',
): boolean {
  const value = core.actor?.getSnapshot().value ?? 'listening'
  return typeof value === 'string' ? value === state : state in value
}
