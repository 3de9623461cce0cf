import * as shared from '../shared/index'
import type { Handler, Keymap, Layer } from '../../index'
import { afterUpdate, bindingHost } from './host'
import { announceScope, provideScope, scopeSoFar, watchScope, type HostElement } from './scope'

/**
 * Binds a shortcut while the element is connected. Getters are read again after each update.
 * @example
 * save = new ShortcutController(this, 'Mod+S', this.onSave, () => ({ enabled: this.dirty }))
 */
export class ShortcutController<const K extends shared.ShortcutKeys = string> {
  constructor(
    host: HostElement,
    keys: shared.MaybeGetter<shared.Checked<K>>,
    handler: Handler,
    options?: shared.Changing<shared.ShortcutOptions>,
  ) {
    shared.followShortcut(bindingHost(host), keys, handler, options)
  }
}

/** Binds a list that may change: `{ j: next }`, or `[{ keys, handler, ...options }]`. */
export class ShortcutsController<const L extends shared.ShortcutList = shared.ShortcutList> {
  constructor(
    host: HostElement,
    shortcuts: shared.MaybeGetter<shared.CheckedList<L>>,
    options?: shared.Changing<shared.ShortcutOptions>,
  ) {
    shared.followShortcuts(bindingHost(host), shortcuts, options)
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
    const scope = scopeSoFar(host)
    const layer = shared.followLayer({ ...bindingHost(host), scope }, args)
    provideScope(host, () => ({ ...scope(), layer }))
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(layer))
  }
}

/** Finds an element's keymap. With options, it provides them to the element and those inside it. */
export class KeymapController {
  readonly #scope: () => shared.Scope

  constructor(host: HostElement, options?: shared.Changing<shared.ProviderOptions>) {
    const outer = scopeSoFar(host)
    this.#scope = (): shared.Scope => shared.provided(outer(), shared.readOptions({}, options))
    if (!options) return
    provideScope(host, this.#scope)
    const hasChanged = watchScope(this.#scope)
    afterUpdate(host, () => hasChanged() && announceScope())
  }

  /** The provider's keymap, or else the one that the document's components share. */
  get value(): Keymap {
    return shared.keymapOf(this.#scope().keymap)
  }
}
