// The public types of bindings and layers. They refer to each other, and so share a file.
import type { AnyActorRef } from 'xstate'
import type { Keys } from '../parser/keys'
import type { Checked, CheckedMap, ShortcutKeys, SuggestedKeys } from '../parser/literal'
import type { ReleaseReason } from '../parser/reading'

declare global {
  // Declared here as well, so that the types work without the `esnext.disposable` library.
  interface SymbolConstructor {
    readonly dispose: unique symbol
  }
}

/** Works with `using`. */
export interface SelfDisposing {
  [Symbol.dispose](): void
}

/** An XState actor, to watch or inspect. Its state names are public; its context and events are not. */
export type Actor = AnyActorRef

/** The values that `when` conditions see. */
export type Context = Readonly<Record<string, unknown>>

/** Says whether a binding is there for this key. */
export type When = (context: Context, event: KeyboardEvent) => boolean

/** The options that decide whether, and when, a binding fires. */
export interface MatchOptions {
  /** `false` takes the binding out of play, as do `null`, `0` and `''`. A function is refused. */
  readonly enabled?: boolean | undefined
  /** The binding is there only while this returns true. */
  readonly when?: When | undefined
  /** Only keys that go to this element, or inside it. `null` is an element not there yet. */
  readonly target?: EventTarget | null | undefined
  /** `'auto'`, the default, leaves fields and controls the keys that they use. */
  readonly inInputs?: boolean | 'auto' | undefined
  /**
   * `false` keeps it from acting behind a modal dialog. It still fires there if it is `global`, if
   * its target is in the dialog, or if it is in an exclusive layer. True by default.
   */
  readonly inDialogs?: boolean | undefined
  /** No exclusive layer hides it, and no modal dialog. */
  readonly global?: boolean | undefined
  /** Whether to stop the browser's own action. By default a press that is taken is stopped. */
  readonly preventDefault?: boolean | ((event: KeyboardEvent) => boolean) | undefined
  /** Keeps a press that is taken from the listeners further along. */
  readonly stopPropagation?: boolean | undefined
  /** Takes the key before the page's own listeners see it. */
  readonly capture?: boolean | undefined
  /** `false` ignores auto-repeats. An object repeats on the keymap's clock, in ms. */
  readonly repeat?: boolean | { readonly delay: number; readonly interval: number } | undefined
  /** The ms until `onHold`, and the longest tap. 300 by default. */
  readonly holdAfter?: number | undefined
  /** The most ms between two steps of a sequence. 1,000 by default; `Infinity` is allowed. */
  readonly timeout?: number | undefined
  /** Fires at once, even though a longer binding starts with the same keys. */
  readonly eager?: boolean | undefined
  /** The keys of a chord such as `j+k` must go down within this many ms. */
  readonly within?: number | undefined
  /** The keys of a chord must go down in the order written. */
  readonly ordered?: boolean | undefined
  /** Modifiers beyond those written do not block it. */
  readonly ignoreModifiers?: boolean | undefined
}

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

/** The options of `bind`. */
export interface BindOptions extends BindingOptions {
  /** Binds in this layer, as its own `bind` does. A string is the name of a layer. */
  readonly layer?: Layer | string | null | undefined
}

/** A command from `defineCommands`. Pass it to `bind` in place of keys. */
export interface Command<Id extends string = string> {
  readonly id: Id
  /** Its default keys, in canonical form. */
  readonly keys: readonly string[]
  /** The options of every binding that handles it. */
  readonly options: BindingOptions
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
  /** Whether it could fire now, given focus in its target: handled, enabled, active, not hidden, `when` true. */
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
  bind(keys: SuggestedKeys, handler: Handler, options?: BindOptions): Binding
  /** Handles a declared command, on its keys or the user's, until it is unbound. */
  bind(command: Command, handler: Handler, options?: BindOptions): Binding
  /** Binds several shortcuts, each to its own handler. */
  bind<M extends Readonly<Record<string, Handler>>>(
    handlers: CheckedMap<M>,
    options?: BindOptions,
  ): BindingList
  /**
   * Binds a shortcut, or several alternatives, to a handler. `[]` makes a command with no key yet.
   * @throws {ShortcutError} if the keys cannot be read.
   */
  bind<const K extends ShortcutKeys>(
    keys: Checked<K>,
    handler: Handler,
    options?: BindOptions,
  ): Binding
  /** Takes these keys from its own bindings, or removes all of its own. Other layers keep theirs. */
  unbind(keys?: Keys): void
}

/** The options of a layer. */
export interface LayerOptions {
  /** Higher comes first. By default its parent's, or 0. */
  readonly priority?: number | undefined
  /** True by default. `null`, `0` and `''` are off too, and `undefined` leaves a layer as it is. */
  readonly active?: boolean | undefined
  /** Hides the layers after it, except their `global` bindings. */
  readonly exclusive?: boolean | undefined
  /** It is live only while its parent is, and comes before it. */
  readonly parent?: Layer | undefined
  /** Only keys that go to this element, or inside it. `null` is an element not there yet. */
  readonly target?: EventTarget | null | undefined
  /** Active while focus is in `target`, or from a click inside it until one outside. */
  readonly activateOn?: 'focus' | 'pointer' | undefined
}

/** A named group of bindings that are switched on and off together. */
export interface Layer extends Binder, SelfDisposing {
  readonly name: string
  readonly parent: Layer | undefined
  readonly priority: number
  readonly exclusive: boolean
  /** Its own switch. Its bindings are live only while its parent is active too. */
  readonly active: boolean
  /** Switches it on, ahead of its equals. `only` switches off the layers with the same parent. */
  activate(options?: { readonly only?: boolean }): void
  deactivate(): void
  /** Removes it, with its bindings and its child layers. */
  dispose(): void
}
