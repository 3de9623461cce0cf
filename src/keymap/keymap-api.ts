import type { InspectionEvent, Observer } from 'xstate'
import type { Keys } from '../parser/keys'
import type { Platform } from '../parser/step'
import type { Clock } from '../platform/clock'
import type { KeyEventLike } from '../platform/key-event'
import type { ConflictType } from '../routing/conflicts'
import type {
  Actor,
  Binder,
  Binding,
  BindingOptions,
  Command,
  Context,
  Layer,
  LayerOptions,
  OnConflict,
  SelfDisposing,
} from '../routing/binding-api'

/** The options that `configure` can change later. */
export interface KeymapConfig {
  /** Where to listen. The document by default; `null` listens to nothing. */
  readonly target?: EventTarget | null | undefined
  /** Detected by default. */
  readonly platform?: Platform | undefined
  /** Commands from `defineCommands`. Settings and conflict checks know them before anything handles them. */
  readonly commands?: Readonly<Record<string, Command>> | undefined
  /** Options for every binding that does not give its own. */
  readonly defaults?: BindingOptions | undefined
  /** `false` turns off the bindings made only of printable keys, unless they have a target. */
  readonly characterKeys?: boolean | undefined
  /** A key for which this returns false fires nothing. */
  readonly filter?: ((event: KeyboardEvent) => boolean) | undefined
  /** A key or a `[Code]`, to the key that it stands for: `{ CapsLock: 'Escape' }`. */
  readonly remap?: Readonly<Record<string, string>> | undefined
  /** `'warn'` by default, which is silent in production. */
  readonly onConflict?: OnConflict | undefined
  /** Gets what a handler or a condition throws or rejects with. `reportError` by default. */
  readonly onError?: ((error: unknown) => void) | undefined
}

/** The options of `createKeymap`. */
export interface KeymapOptions extends KeymapConfig {
  readonly clock?: Clock | undefined
  /** An XState inspector. It sees every key that concerns a binding. */
  readonly inspect?: Observer<InspectionEvent> | ((event: InspectionEvent) => void) | undefined
}

/** A step that would continue the pending sequence. */
export interface NextStep {
  /** In canonical form. */
  readonly step: string
  /** The whole shortcut that it leads to. */
  readonly shortcut: string
  readonly description: string | undefined
  /** Undefined where a grammar such as Vim's, not a binding, waits for the step. */
  readonly binding: Binding | undefined
}

/** A sequence under way. */
export interface Pending {
  /** The steps so far, in canonical form. */
  readonly steps: readonly string[]
  /** One for each shortcut that is still in reach. */
  readonly next: readonly NextStep[]
}

/** Two shortcuts that get in each other's way. */
export interface Conflict {
  readonly type: ConflictType
  /** The earlier or shorter one first. */
  readonly shortcuts: readonly [string, string]
  readonly bindings: readonly [Binding, Binding]
}

/** The state of a keymap. It stays the same object while nothing changes, and so does each field. */
export interface KeymapSnapshot {
  /** By name, in the order that they went down. */
  readonly heldKeys: readonly string[]
  /** By `event.code`. */
  readonly heldCodes: readonly string[]
  readonly capsLock: boolean
  readonly pending: Pending | null
  readonly paused: boolean
  readonly platform: Platform
  readonly context: Context
  readonly bindings: readonly Binding[]
  readonly layers: readonly Layer[]
  /** What each `code` types, where the browser tells. Pass it to `formatShortcut`. */
  readonly layout: ReadonlyMap<string, string>
}

/** Narrows `bindings()`. */
export interface BindingFilter {
  readonly id?: string | undefined
  /** Bindings with any of these keys, however they are spelled. */
  readonly keys?: Keys | undefined
  /** A layer, or its name. */
  readonly layer?: Layer | string | undefined
}

/** Routes key events to bindings. */
export interface Keymap extends Binder, SelfDisposing {
  /** The layer of that name, made if need be. Options given for an existing one change it. */
  layer(name: string, options?: LayerOptions): Layer
  /** All layers, active or not, in order of precedence. */
  layers(): readonly Layer[]
  /** Changes the options that are given, and leaves the rest. */
  configure(options: KeymapConfig): void
  /** Merges values into the context that `when` conditions see. */
  setContext(values: Context | object): void
  /** Calls the command's binding that would win, and says whether one took it. */
  run(id: string | Command, args?: unknown): boolean
  /** Feeds a keydown, keyup or blur of your own, and says whether a binding took it. */
  handle(event: KeyEventLike | Event): boolean
  /** Also listens to another target, such as an iframe's document. Gives the undo. */
  listen(target: EventTarget): () => void
  /** Whether these keys are down, whatever else is. */
  isHeld(keys: Keys): boolean
  /** The names of the keys that are down, in order. */
  heldKeys(): readonly string[]
  pending(): Pending | null
  /** The bindings, oldest first. A declared command that nothing handles has one that is not `live`. */
  bindings(filter?: BindingFilter): readonly Binding[]
  conflicts(): readonly Conflict[]
  /** Releases what is held, and fires nothing until `resume`. */
  pause(): void
  resume(): void
  readonly paused: boolean
  getSnapshot(): KeymapSnapshot
  /** Calls the listener after each change. Gives the function that unsubscribes. */
  subscribe(listener: (snapshot: KeymapSnapshot) => void): () => void
  /** The dispatcher: `listening` (`ready` or `pending`), `recording`, `replaying` or `paused`. */
  readonly actor: Actor
  /** Releases what is held, and removes every binding, listener and timer. */
  dispose(): void
}
