import type { AnyActorRef } from 'xstate'
import type { Keys } from '../parser/keys'
import type { Checked, CheckedMap, ShortcutKeys, SuggestedKeys } from '../parser/literal'
import type { ReleaseReason } from '../parser/reading'
import type { MatchOptions } from '../routing/rule'
import type { SelfDisposing } from './disposable'
import type { Layer } from './layer-api'

/** An XState actor, to watch or inspect. Its state names are public; its context and events are not. */
export type Actor = AnyActorRef

/** What a handler is told, besides the event. */
export interface Match {
  readonly binding: Binding
  /** Undefined for the keymap's own bindings. */
  readonly layer: Layer | undefined
  /** The alternative that matched, in canonical form. */
  readonly shortcut: string
  /** The keydown of each step, and of each key of a chord that ends it. */
  readonly events: readonly KeyboardEvent[]
  /** From `run`, or else from the user's keybinding, or else from the binding's options. */
  readonly args: unknown
  /** The ms since the key went down. */
  readonly duration: number
  /** On release: why. */
  readonly reason?: ReleaseReason | undefined
  /** Hands the press to the next binding in line. It works only during the press, not after an `await`. */
  pass(): void
}

/** Called with the browser's event, or with a stand-in where there is none. */
export type Callback = (event: KeyboardEvent, match: Match) => unknown

/** A callback for each moment of a press. */
export interface Phases {
  /** Once, when the keys go down. */
  readonly onPress?: Callback | undefined
  /** On each auto-repeat. */
  readonly onRepeat?: Callback | undefined
  /** Just before `onRelease`, if the key came up before `holdAfter` and no other went down. */
  readonly onTap?: Callback | undefined
  /** Once the keys have been down for `holdAfter`. */
  readonly onHold?: Callback | undefined
  /** Exactly once for each press, whatever ends it. */
  readonly onRelease?: Callback | undefined
}

/** A function is called on the press and on its repeats. */
export type Handler = Callback | Phases

/** Your own data on a binding. Add fields by declaration merging. */
export interface BindingMeta {
  readonly [name: string]: unknown
}

/** What to do when a new binding has the same keys, layer and target as another. */
export type OnConflict = 'warn' | 'error' | 'replace' | 'allow'

/** The options of one binding. */
export interface BindingOptions extends MatchOptions {
  /** Makes it a command, which `run` can call and users can rebind. */
  readonly id?: string | undefined
  /** For help and settings screens. */
  readonly description?: string | undefined
  /** The heading that those screens list it under. */
  readonly group?: string | undefined
  readonly meta?: BindingMeta | undefined
  /** Reaches the handler as `match.args`. */
  readonly args?: unknown
  /** The least ms between two fires. */
  readonly throttle?: number | undefined
  /** Unbinds after the first press. */
  readonly once?: boolean | undefined
  /** Unbinds when aborted. */
  readonly signal?: AbortSignal | undefined
  readonly onConflict?: OnConflict | undefined
}

/** What `update` takes. An option given as `undefined` goes back to its default. */
export interface BindingChanges extends BindingOptions {
  readonly keys?: Keys | undefined
  readonly handler?: Handler | undefined
}

/** The handle of a binding. Its fields always show the present state. */
export interface Binding extends SelfDisposing {
  readonly id: string | undefined
  /** The alternatives in force, in canonical form: the user's own, if there are any. */
  readonly keys: readonly string[]
  /** The alternatives that the program gave. */
  readonly defaultKeys: readonly string[]
  readonly description: string | undefined
  readonly group: string | undefined
  readonly meta: BindingMeta | undefined
  /** Undefined for the keymap's own bindings. */
  readonly layer: Layer | undefined
  readonly enabled: boolean
  /** Whether it could fire now, given focus in its target: enabled, active, not hidden, `when` true. */
  readonly live: boolean
  /** In the state `idle`, `sequence`, `chord`, `held` or `disabled`. */
  readonly actor: Actor
  /** Changes keys, handler or options. The binding keeps its place in line, and stays held. */
  readonly update: (changes: BindingChanges) => void
  readonly unbind: () => void
}

/** The bindings made by one call, which can be removed together. */
export interface BindingList extends ReadonlyArray<Binding>, SelfDisposing {
  readonly unbind: () => void
}

/** What a keymap and a layer have in common. */
export interface Binder {
  // The order of these matters: see parser/literal.ts.
  /** Binds a shortcut to a handler. */
  bind(keys: SuggestedKeys, handler: Handler, options?: BindingOptions): Binding
  /** Binds several shortcuts, each to its own handler. */
  bind<M extends Readonly<Record<string, Handler>>>(
    handlers: CheckedMap<M>,
    options?: BindingOptions,
  ): BindingList
  /**
   * Binds a shortcut, or several alternatives, to a handler. `[]` makes a command with no key yet.
   * @throws {ShortcutError} if the keys cannot be read.
   */
  bind<const K extends ShortcutKeys>(
    keys: Checked<K>,
    handler: Handler,
    options?: BindingOptions,
  ): Binding
  /** Takes these keys from its own bindings, or removes all of its own. Other layers keep theirs. */
  unbind(keys?: Keys): void
}
