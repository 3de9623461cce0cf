import type { ReactiveElement } from 'lit'
import type {
  Callback,
  FormatOptions,
  Handler,
  Keymap,
  Layer,
  Pending,
  RecorderSnapshot,
} from '../../index'
import * as shared from '../shared/index'
import { afterUpdate, bindingHost, requireLitMethod, valueHost } from './host'
import {
  notifyInheritedListeners,
  provideInherited,
  inheritedSoFar,
  watchInherited,
  type HostElement,
} from './inherited'

export type {
  BindingInfo,
  BindingsFilter,
  LayerHandle,
  ProviderOptions,
  ShortcutDefinition,
  ShortcutList,
  ShortcutOptions,
  UseLayerOptions,
  UseRecorderOptions,
} from '../shared/index'

/** A decorator for a method or a field, as a standard one or under `experimentalDecorators`. */
export interface ShortcutDecorator<E> {
  (method: Callback, context: ClassMethodDecoratorContext<E>): void
  (field: undefined, context: ClassFieldDecoratorContext<E, Callback>): void
  (prototype: E, name: PropertyKey, descriptor?: PropertyDescriptor): void
}

/**
 * Calls a method on a shortcut while the element is connected. Keys and options may be functions
 * of the element, which are read again after each update.
 * Write `@shortcut('Mod+S')` before the method.
 */
export function shortcut<const K extends shared.ShortcutKeys, E extends HostElement = HostElement>(
  keys: shared.KeysOrCommand<K> | ((element: E) => shared.KeysOrCommand<K>),
  options?: shared.ShortcutOptions | ((element: E) => shared.ShortcutOptions),
): ShortcutDecorator<E> {
  function bind(element: E, method: () => Callback): void {
    const from = (argument: unknown) => (): unknown =>
      typeof argument === 'function' ? argument(element) : argument
    const handler: Callback = (event, match) => method().call(element, event, match)
    shared.bindShortcut(bindingHost(element), from(keys), handler, from(options))
  }

  return (target: unknown, member: PropertyKey | object): void => {
    if (typeof member === 'object') {
      const context = member as ClassMethodDecoratorContext<E, Callback>
      context.addInitializer(function () {
        bind(this, () => context.access.get(this))
      })
    } else {
      const owner = (target as object).constructor as typeof ReactiveElement
      requireLitMethod(owner, 'addInitializer')
      owner.addInitializer((element) => bind(element as never, () => element[member as never]))
    }
  }
}

/**
 * Binds keys or a command while the element is connected. Getters are read again after each update.
 * @example
 * save = new ShortcutController(this, 'Mod+S', this.onSave, () => ({ enabled: this.dirty }))
 */
export class ShortcutController<const K extends shared.ShortcutKeys = string> {
  constructor(
    host: HostElement,
    keys: shared.MaybeGetter<shared.KeysOrCommand<K>>,
    handler: Handler,
    options?: shared.Changing<shared.ShortcutOptions>,
  ) {
    shared.bindShortcut(bindingHost(host), keys, handler, options)
  }
}

/** Binds a list that may change: `{ j: next }`, or `[{ keys, handler, ...options }]`. */
export class ShortcutsController<const L extends shared.ShortcutList = shared.ShortcutList> {
  constructor(
    host: HostElement,
    shortcuts: shared.MaybeGetter<shared.CheckedList<L>>,
    options?: shared.Changing<shared.ShortcutOptions>,
  ) {
    shared.bindShortcuts(bindingHost(host), shortcuts, options)
  }
}

/** A layer for as long as the element is connected. Its shortcuts, and those inside it, are in it. */
export class LayerController implements shared.LayerHandle {
  /** The keymap's layer, while the element is connected. */
  declare readonly current: Layer | undefined
  /** Switches it on, ahead of its equals. `only` switches off the layers with the same parent. */
  declare readonly activate: shared.LayerHandle['activate']
  declare readonly deactivate: () => void

  constructor(
    host: HostElement,
    ...args: shared.LayerArguments<shared.Changing<shared.UseLayerOptions>>
  ) {
    const inherited = inheritedSoFar(host)
    const layer = shared.mountLayer({ ...bindingHost(host), inherited }, args)
    provideInherited(host, () => ({ ...inherited(), layer }))
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(layer))
  }
}

/**
 * Finds an element's keymap. With options, it provides them to the element and those inside it,
 * even if those were defined first.
 */
export class KeymapController {
  readonly #inherited: () => shared.Inherited

  constructor(host: HostElement, options?: shared.Changing<shared.ProviderOptions>) {
    const outer = inheritedSoFar(host)
    this.#inherited = (): shared.Inherited =>
      shared.withProvider(outer(), shared.readOptions({}, options))
    if (!options) return
    requireLitMethod(host, 'addController')
    provideInherited(host, this.#inherited)
    const hasChanged = watchInherited(this.#inherited)
    afterUpdate(host, () => hasChanged() && notifyInheritedListeners())
  }

  /** The provider's keymap, or else the one that the document's components share. */
  get value(): Keymap {
    return shared.keymapOf(this.#inherited().keymap)
  }
}

/** A value of the keymap. The element updates when it changes, and only then. */
class ValueController<T> {
  readonly #get: () => T

  constructor(get: () => T) {
    this.#get = get
  }

  /** The present value. */
  get value(): T {
    return this.#get()
  }
}

/** The names of the keys that are down, in order. */
export class HeldKeysController extends ValueController<readonly string[]> {
  constructor(host: HostElement) {
    super(shared.watchHeldKeys(valueHost(host)))
  }
}

/** Whether these keys, or a command's, are down. */
export class KeyHeldController<
  const K extends shared.ShortcutKeys = string,
> extends ValueController<boolean> {
  constructor(host: HostElement, keys: shared.MaybeGetter<shared.Checked<K> | shared.CommandRef>) {
    super(shared.watchKeyHeld(valueHost(host), keys))
  }
}

/** The sequence under way, or `null`. */
export class PendingController extends ValueController<Pending | null> {
  constructor(host: HostElement) {
    super(shared.watchPending(valueHost(host)))
  }
}

/** The keymap's bindings, oldest first. `{ live: true }` keeps those that could fire now. */
export class BindingsController extends ValueController<readonly shared.BindingInfo[]> {
  constructor(host: HostElement, filter?: shared.Changing<shared.BindingsFilter>) {
    super(shared.watchBindings(valueHost(host), filter))
  }
}

/** Keys, or those of a command or `{ id }`, as the user's system writes them. Safe to hydrate. */
export class ShortcutLabelController<
  const K extends shared.ShortcutKeys = string,
> extends ValueController<string> {
  constructor(
    host: HostElement,
    keys: shared.MaybeGetter<shared.Checked<K> | shared.CommandRef>,
    options?: shared.Changing<FormatOptions>,
  ) {
    super(shared.watchLabel(valueHost(host), keys, options))
  }
}

/** Asks the user for a shortcut. Disconnecting the element cancels the recording. */
export class RecorderController implements shared.RecorderState {
  declare readonly recording: boolean
  /** The keys so far, held modifiers included, in canonical form. */
  declare readonly preview: string
  /** Why the last try was refused. */
  declare readonly refusal: RecorderSnapshot['refusal']
  /** Starts to record. Options given here hold for this recording. It can be a click listener. */
  declare readonly start: shared.RecorderActions['start']
  /** Ends with the steps so far. With none, it cancels. */
  declare readonly commit: () => void
  declare readonly cancel: () => void

  constructor(host: HostElement, options?: shared.Changing<shared.UseRecorderOptions>) {
    const recorder = shared.mountRecorder(valueHost(host), options)
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(recorder))
  }
}
