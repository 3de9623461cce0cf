// The public methods of a layer. A keymap has `bind` and `unbind` too, for its own layer.
import type { Keys } from '../parser/keys'
import type {
  Binder,
  Binding,
  BindingList,
  BindOptions,
  Command,
  Layer,
  LayerOptions,
} from '../routing/binding-api'
import type { BindingData, LayerData } from '../routing/bindings'
import { priorityOf } from '../routing/layer-order'
import { BindingHandle, disposeKey } from './binding-handle'
import { checkHandler, checkOptions, withDefaults } from './options'
import { CORE, type Parts } from './parts'
import { parseKeys } from './stored'

const NO_OPTIONS: BindOptions = {}

/**
 * A prototype that names its objects. Vue, Svelte and Solid wrap plain objects in deep proxies,
 * through which a handle loses its identity and its private fields. Named ones they leave alone.
 */
export const tagged = (name: string): object => ({ [Symbol.toStringTag]: name })

const LAYER = /* @__PURE__ */ tagged('Layer')

export const isCommand = (keys: unknown): keys is Command =>
  Array.isArray((keys as Partial<Command> | undefined)?.keys)

const isHandlerMap = (keys: unknown): keys is object =>
  typeof keys === 'object' &&
  !!keys &&
  !Array.isArray(keys) &&
  !isCommand(keys) &&
  typeof (keys as { key?: unknown }).key !== 'string'

export function checkNotDisposed({ registry }: Parts, layer = registry.layers.own): void {
  if (layer.removed)
    throw new Error(`The ${registry.layers.own.removed ? 'keymap' : 'layer'} is disposed.`)
}

/** `keymap.layer`: the layer of that name, made or changed as the options say. */
export function layerNamed(parts: Parts, name: string, options?: LayerOptions): LayerData {
  checkNotDisposed(parts)
  if (typeof name !== 'string') throw new TypeError('A layer has a name, which is a string.')
  return parts.registry.layers.set(name, options, (layer) => createLayerHandle(parts, layer, name))
}

export function createBinder(parts: Parts, layer: LayerData): Binder {
  const { registry, effects } = parts
  BindingHandle.prototype[disposeKey()] ??= function (this: Binding): void {
    this.unbind()
  }

  /** The layer that the option `layer` names. One that is disposed, or another keymap's, takes no key. */
  function layerFor({ layer: given }: BindOptions): LayerData {
    if (!given) return layer
    if (typeof given === 'string') return layerNamed(parts, given)
    const found = registry.layers.byName.get(given.name)
    return found?.handle === given ? found : { ...layer, removed: true }
  }

  function add(keys: Keys | Command, handler: unknown, given?: BindOptions): BindingData {
    checkNotDisposed(parts, layer)
    if (given && typeof given !== 'object')
      throw new TypeError('The options are an object, and come after the handler.')
    const options = given ? checkOptions({ ...given }) : NO_OPTIONS
    return isCommand(keys)
      ? add(keys.keys, handler, { ...withDefaults(keys.options, options), id: keys.id })
      : registry.bind(layerFor(options), keys, checkHandler(handler), options)
  }

  function addAll(handlers: object, options?: BindOptions): BindingList {
    const bindings: BindingData[] = []
    const unbind = (): void => registry.unbind(bindings)
    try {
      for (const [keys, handler] of Object.entries(handlers))
        bindings.push(add(keys, handler, options))
    } catch (error) {
      unbind()
      throw error
    }
    const handles: readonly Binding[] = bindings.map(({ handle }) => handle)
    const methods = { unbind: { value: unbind }, [disposeKey()]: { value: unbind } }
    return Object.defineProperties(handles, methods) as BindingList
  }

  const addAny = (keys: Keys | Command, second?: BindOptions, options?: BindOptions): unknown =>
    isHandlerMap(keys) ? addAll(keys, second) : add(keys, second, options).handle
  const bind: typeof addAny = (keys, second, options) =>
    effects.batch(addAny, keys, second, options)

  return {
    bind: bind as Binder['bind'],
    unbind: (keys) =>
      keys === undefined
        ? registry.unbind(layer.bindings.filter(({ handler }) => handler))
        : registry.unbindShortcuts(
            registry.shortcutsOn(parseKeys(keys)).filter(({ binding }) => binding.layer === layer),
          ),
  }
}

function createLayerHandle(parts: Parts, layer: LayerData, name: string): Layer {
  const { layers } = parts.registry
  const dispose = (): void => layers.remove(layer)
  return {
    __proto__: LAYER,
    // As on the keymap, so that `hostOfBinder` takes either.
    [CORE]: parts,
    ...createBinder(parts, layer),
    name,
    get parent(): Layer | undefined {
      return layer.parent?.handle
    },
    get priority(): number {
      return priorityOf(layer)
    },
    get exclusive(): boolean {
      return !!layer.exclusive
    },
    get active(): boolean {
      return layer.active
    },
    activate: (options) =>
      parts.effects.batch(() => {
        if (layer.removed) return
        if (options?.only)
          for (const sibling of layers.siblingsOf(layer))
            if (sibling !== layer) layers.deactivate(sibling)
        layers.switch(layer, true)
      }),
    deactivate: () => layers.deactivate(layer),
    dispose,
    [disposeKey()]: dispose,
  } as Omit<Layer, typeof Symbol.dispose> as Layer
}
