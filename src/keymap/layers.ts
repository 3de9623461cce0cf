import { followFocus } from '../platform/listen'
import type { Layer, LayerOptions } from '../routing/binding-api'
import type { LayerData } from '../routing/bindings'
import { depthOf, type Path } from '../routing/layer-order'
import type { Effects } from './effects'
import { checkLayerOptions } from './options'

export interface LayerListeners {
  /** A layer was switched, changed or removed. */
  onChange(layer: LayerData): void
  /** A replay brings its own switches, so the real focus and real clicks must make none. */
  isReplaying(): boolean
}

/** The registry's layers: their tree, their switches, and how they follow the focus and clicks. */
export class Layers {
  /** Holds the keymap's own bindings, and is the parent of the layers that have none. */
  readonly own = createLayer(0)
  readonly byName = new Map<string, LayerData>()
  /** The exclusive layers that are switched on. */
  readonly exclusive = new Set<LayerData>()
  /** Counts layers and activations. It equals the `activatedAt` of the layer that is in front. */
  counter = 0
  readonly #clickable = new Set<LayerData>()
  readonly #focusUndos = new Map<LayerData, () => void>()
  readonly #effects: Effects
  readonly #listeners: LayerListeners

  constructor(effects: Effects, listeners: LayerListeners) {
    this.#effects = effects
    this.#listeners = listeners
  }

  /** The layer of that name, made or changed as the options say. */
  set(
    name: string,
    options: LayerOptions | undefined,
    createHandle: (layer: LayerData) => Layer,
  ): LayerData {
    const existing = this.byName.get(name)
    if (existing && !options) return existing
    const layer = existing ?? createLayer(++this.counter)
    const { parent, priority, exclusive, target, activateOn } = {
      ...layer,
      parent: layer.parent?.handle,
      ...options,
    }
    checkLayerOptions(name, { active: options?.active, priority, target, activateOn })
    this.#effects.notify({ type: 'layer-options', options })
    // `active: selection` may give null, which means off.
    const active = options?.active === undefined ? undefined : !!options.active
    const next = {
      parent: this.#parentFor(layer, name, parent),
      priority,
      exclusive,
      target,
      activateOn,
    }

    const isSame = Object.entries(next).every(
      ([field, value]) => layer[field as 'parent'] === value,
    )
    if (existing && isSame && (active ?? layer.active) === layer.active) {
      if (active !== undefined) this.#effects.notify({ type: 'layer', layer, unchanged: true })
      return layer
    }
    return this.#effects.batch(() => {
      this.#detach(layer)
      Object.assign(layer, next)
      this.siblingsOf(layer).add(layer)
      layer.handle ??= createHandle(layer)
      this.byName.set(name, layer)
      const on = active ?? (existing ? layer.active : !activateOn)
      this.switch(layer, on, layer.active ? layer.activatedAt : undefined)
      if (activateOn === 'pointer') this.#clickable.add(layer)
      if (activateOn === 'focus' && target && !layer.removed)
        this.#focusUndos.set(
          layer,
          followFocus(target, (inside) => this.#follow(layer, inside)),
        )
      return layer
    })
  }

  /** Switches a layer on or off. It comes to the front, unless `activatedAt` gives it another place. */
  switch(layer: LayerData, active: boolean, activatedAt?: number): void {
    this.#effects.batch(() => {
      layer.active = active && !layer.removed
      layer.activatedAt = activatedAt ?? (layer.active ? ++this.counter : layer.activatedAt)
      if (layer.active && layer.exclusive) this.exclusive.add(layer)
      else this.exclusive.delete(layer)
      this.#effects.notify({ type: 'layer', layer })
      this.#listeners.onChange(layer)
    })
  }

  deactivate(layer: LayerData): void {
    if (layer.active) this.switch(layer, false)
    else this.#effects.notify({ type: 'layer', layer, unchanged: true })
  }

  /** Removes a layer and the layers inside it. */
  remove(layer: LayerData): void {
    if (layer.removed) return
    this.#effects.batch(() => {
      layer.removed = true
      for (const child of layer.children) this.remove(child)
      this.#detach(layer)
      if (layer.handle) this.byName.delete(layer.handle.name)
      this.switch(layer, false)
    })
  }

  /** The layers with the same parent, this one included. */
  siblingsOf(layer: LayerData): Set<LayerData> {
    return (layer.parent ?? this.own).children
  }

  /** A click activates the pointer layers around it, outermost first, and deactivates the others. */
  followClick(path: Path): void {
    // A click in the devtools panel must not change what fires.
    if (!this.#clickable.size || path.some((node) => Symbol.for('keychart.panel') in node)) return
    const layers = [...this.#clickable].sort(
      (a, b) => depthOf(b.target, path) - depthOf(a.target, path),
    )
    for (const layer of layers) this.#follow(layer, path.includes(layer.target!))
  }

  #follow(layer: LayerData, active: boolean): void {
    if (layer.active !== active && !this.#listeners.isReplaying()) this.switch(layer, active)
  }

  #detach(layer: LayerData): void {
    this.siblingsOf(layer).delete(layer)
    this.#clickable.delete(layer)
    this.#focusUndos.get(layer)?.()
    this.#focusUndos.delete(layer)
  }

  #parentFor(layer: LayerData, name: string, handle: Layer | undefined): LayerData | undefined {
    const parent = handle && this.byName.get(handle.name)
    if (parent?.handle !== handle)
      throw new TypeError(`The parent of "${name}" is not a layer of this keymap.`)
    for (let ancestor = parent; ancestor; ancestor = ancestor.parent)
      if (ancestor === layer) throw new TypeError(`The layer "${name}" cannot be inside itself.`)
    return parent
  }
}

const createLayer = (serial: number): LayerData => ({
  serial,
  active: true,
  activatedAt: serial,
  bindings: [],
  children: new Set(),
})
