import type { Keymap, Layer, LayerOptions } from '../../index'
import { freeLayerName, hostOf } from '../../keymap/plugin-host'
import { read, readOptions, type Host, type MaybeGetter } from './host'
import { keymapOf, withoutUndefined, type Inherited } from './inherited'
import {
  createLayerFinder,
  STATE,
  type LayerChoice,
  type LayerHandle,
  type LayerState,
} from './layer-handle'
import { callAll, toFlag, type Registration } from './registration'
import { createRefWatcher, elementOf, type Target } from './target'

// Requests on a server share this counter, which is harmless as its values are only compared.
let lastOrder = 0

/** An increasing number. Parents render first, so they get lower numbers than their children. */
export const nextOrder = (): number => ++lastOrder

const orders = /* @__PURE__ */ new WeakMap<Keymap, Map<Layer, number>>()

/**
 * Call after activating a layer. Activates again the layers with a higher order, so that they stay
 * ahead of it. Children mount before their parent, and would otherwise lose to its layer.
 */
function placeInOrder(keymap: Keymap, layer: Layer, order: number): void {
  const layers = orders.get(keymap) ?? new Map<Layer, number>()
  orders.set(keymap, layers.set(layer, order))
  const later = [...layers].filter(([other, otherOrder]) => otherOrder > order && other.active)
  for (const [other] of later.sort(([, a], [, b]) => a - b)) other.activate()
}

/** Forgets a layer that is gone. */
const removeFromOrder = (keymap: Keymap, layer: Layer): void =>
  void orders.get(keymap)?.delete(layer)

/** The options of a component's layer. */
export interface UseLayerOptions extends Omit<LayerOptions, 'parent' | 'target'> {
  /** By default the layer around the component. `null` is none. */
  readonly parent?: LayerChoice
  /** Only keys that go to this element, or inside it. Without it, the whole page. */
  readonly target?: Target
}

export interface LayerInput {
  readonly inherited: Inherited
  readonly name: string | undefined
  readonly options: UseLayerOptions
  /**
   * From `nextOrder`, taken while rendering. By default, taken when the registration is created.
   */
  readonly order?: number
}

/** Creates, updates and disposes a component's layer. */
export function createLayerRegistration(): Registration<LayerInput> & {
  readonly handle: LayerHandle
} {
  const state: { -readonly [F in keyof LayerState]: LayerState[F] } = { dependents: new Set() }
  const parents = createLayerFinder(() => input && sync(input))
  const refs = createRefWatcher(checkRef)
  let input: LayerInput | undefined
  let applied: LayerOptions = {}
  let firstOrder: number | undefined = nextOrder()
  let queuedAction: ((layer: Layer) => void) | undefined
  /**
   * Whether the layer was active when it was removed, for its return from Suspense or KeepAlive.
   */
  let activeWhenRemoved: boolean | undefined

  const notifyDependents = (): void => callAll(state.dependents)

  function remove(): void {
    const { created } = state
    if (!created) return
    state.created = undefined
    const { keymap, layer } = created
    const isAlive = hostOf(keymap).registry.layers.byName.get(layer.name)?.handle === layer
    activeWhenRemoved = isAlive && !applied.activateOn ? layer.active : undefined
    removeFromOrder(keymap, layer)
    hostOf(keymap).effects.batch(() => {
      // Nested layers are removed first, while they can still read whether they are active.
      notifyDependents()
      layer.dispose()
    })
  }

  function apply(keymap: Keymap, { name, order }: LayerInput, next: LayerOptions): void {
    const known = state.created?.layer
    const wasActive = known?.active
    const changed = (Object.keys(next) as (keyof LayerOptions)[]).filter(
      (field) => !known || next[field] !== applied[field],
    )
    if (!changed.length) return
    // Only a change of `active` is passed on, so a render never undoes a click or an `activate()`.
    const kept = next.active === applied.active && !next.activateOn ? activeWhenRemoved : undefined
    const active = changed.includes('active')
      ? (kept ?? next.active ?? !next.activateOn)
      : undefined
    const layer = keymap.layer(known?.name ?? freeLayerName(hostOf(keymap), name), {
      ...next,
      active,
    })
    applied = next
    if (layer.active && !wasActive) placeInOrder(keymap, layer, order ?? firstOrder ?? nextOrder())
    firstOrder = undefined
    if (layer === known) return
    state.created = { layer, keymap }
    queuedAction?.(layer)
    queuedAction = undefined
    notifyDependents()
  }

  function sync(next: LayerInput): void {
    const { options } = next
    const active = toFlag('active', options.active)
    const keymap = keymapOf(next.inherited.keymap)
    const target = elementOf(options.target)
    parents.reset()
    const parent = parents.find(options.parent, next.inherited.layer, keymap)
    const renamed = input?.name !== next.name
    input = next
    refs.watch(options.target, keymap)
    if (parent === undefined || renamed || state.created?.keymap !== keymap) remove()
    if (parent === undefined) return
    // Each option is named, so that one which a render has left out goes back to its default.
    const { priority, exclusive, activateOn } = options
    const wanted = {
      ...withoutUndefined(options),
      priority,
      active,
      exclusive,
      activateOn,
      target,
      parent: parent ?? undefined,
    }
    hostOf(keymap).effects.batch(() => apply(keymap, next, wanted))
  }

  function checkRef(): void {
    if (input && state.created && elementOf(input.options.target) !== applied.target) sync(input)
  }

  function whenCreated(action: (layer: Layer) => void): void {
    if (state.created) action(state.created.layer)
    else queuedAction = action
  }

  const handle: LayerHandle & { [STATE](): LayerState } = {
    get current(): Layer | undefined {
      return state.created?.layer
    },
    activate: (options) => whenCreated((layer) => layer.activate(options)),
    deactivate: () => whenCreated((layer) => layer.deactivate()),
    [STATE]: () => state,
  }

  return {
    // Frozen, so that deep reactivity does not wrap the layer in a proxy.
    handle: Object.freeze(handle),
    sync,
    release(): void {
      refs.stop()
      input = undefined
      parents.reset()
      remove()
    },
  }
}

/**
 * The arguments of a layer. Its name is for devtools and help screens, and can be left out.
 * A second instance's layer is numbered, as in "editor 2".
 * A name that changes needs options after it, since a lone function gives the options.
 */
export type LayerArguments<O, Name = MaybeGetter<string | undefined>> =
  [name: string] | [name: Name, options: O | undefined] | [options?: O]

export const nameAndOptions = <O, Name>(args: LayerArguments<O, Name>): [(Name | string)?, O?] =>
  (args.length > 1 || typeof args[0] === 'string' ? args : [undefined, args[0]]) as [Name, O]

/** Keeps a layer for as long as the host's component is mounted. */
export function mountLayer(host: Host, args: LayerArguments<unknown, unknown>): LayerHandle {
  const [name, options] = nameAndOptions(args)
  const registration = createLayerRegistration()
  host.register(
    () => ({
      inherited: host.inherited(),
      name: read(host, name) as string | undefined,
      options: readOptions<UseLayerOptions>(host, options),
    }),
    registration,
  )
  return registration.handle
}
