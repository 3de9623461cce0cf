import { freeLayerName, hasLayer } from '../../extension/components'
import { batched } from '../../extension/host'
import type { Keymap, Layer, LayerOptions } from '../../index'
import { leaveTurn, nextTurn, takeTurn } from './activation-order'
import { callAll } from './call-all'
import {
  createLayerFinder,
  STATE,
  type LayerChoice,
  type LayerHandle,
  type LayerState,
} from './layer-handle'
import { keymapOf, type Scope } from './scope'
import type { Slot } from './slot'
import { switchOf } from './switch-of'
import { elementOf, isRef, watchRefs, type Target } from './target'

/** The options of a component's layer. */
export interface UseLayerOptions extends Omit<LayerOptions, 'parent' | 'target'> {
  /** By default the layer around the component. `null` is none. */
  readonly parent?: LayerChoice
  /** Only keys that go to this element, or inside it. Without it, the whole page. */
  readonly target?: Target
}

export interface LayerInput {
  readonly scope: Scope
  readonly name: string | undefined
  readonly options: UseLayerOptions
  /** From `nextTurn`, taken while rendering. By default, when the slot was made. */
  readonly turn?: number
}

/** Keeps a layer for as long as a component is mounted. */
export function createLayerSlot(): Slot<LayerInput> & { readonly handle: LayerHandle } {
  const state: { -readonly [F in keyof LayerState]: LayerState[F] } = { dependents: new Set() }
  const parents = createLayerFinder(() => input && sync(input))
  let input: LayerInput | undefined
  let applied: LayerOptions = {}
  let firstTurn: number | undefined = nextTurn()
  let early: ((layer: Layer) => void) | undefined
  /** How the layer was switched when it last went, as it does while Suspense or KeepAlive hides it. */
  let leftActive: boolean | undefined
  let unwatch: (() => void) | undefined

  const tellDependents = (): void => callAll(state.dependents)

  function remove(): void {
    const { made } = state
    if (!made) return
    state.made = undefined
    const { keymap, layer } = made
    const isAlive = hasLayer(keymap, layer.name) && keymap.layer(layer.name) === layer
    leftActive = isAlive && !applied.activateOn ? layer.active : undefined
    leaveTurn(keymap, layer)
    batched(keymap, () => {
      // The layers inside go first, while they can still tell whether they were on.
      tellDependents()
      layer.dispose()
    })
  }

  function apply(keymap: Keymap, { name, turn }: LayerInput, next: LayerOptions): void {
    const known = state.made?.layer
    const wasActive = known?.active
    const changed = (Object.keys(next) as (keyof LayerOptions)[]).filter(
      (field) => !known || next[field] !== applied[field],
    )
    if (!changed.length) return
    // Only a change of `active` is passed on, so a render never undoes a click or an `activate()`.
    const kept = next.active === applied.active && !next.activateOn ? leftActive : undefined
    const active = changed.includes('active')
      ? (kept ?? next.active ?? !next.activateOn)
      : undefined
    const layer = keymap.layer(known?.name ?? freeLayerName(keymap, name), { ...next, active })
    applied = next
    if (layer.active && !wasActive) takeTurn(keymap, layer, turn ?? firstTurn ?? nextTurn())
    firstTurn = undefined
    if (layer === known) return
    state.made = { layer, keymap }
    early?.(layer)
    early = undefined
    tellDependents()
  }

  function sync(next: LayerInput): void {
    const { priority, exclusive, activateOn, ...options } = next.options
    const active = switchOf('active', options.active)
    const keymap = keymapOf(next.scope.keymap)
    const target = elementOf(options.target)
    parents.forget()
    const parent = parents.find(options.parent, next.scope.layer, keymap)
    const renamed = input?.name !== next.name
    input = next
    if (isRef(options.target)) unwatch ??= watchRefs(checkRef)
    if (parent === undefined || renamed || state.made?.keymap !== keymap) remove()
    if (parent === undefined) return
    const wanted = { priority, active, exclusive, activateOn, target, parent: parent ?? undefined }
    batched(keymap, () => apply(keymap, next, wanted))
  }

  function checkRef(): void {
    if (input && state.made && elementOf(input.options.target) !== applied.target) sync(input)
  }

  function whenMade(action: (layer: Layer) => void): void {
    if (state.made) action(state.made.layer)
    else early = action
  }

  const handle: LayerHandle & { [STATE](): LayerState } = {
    get current(): Layer | undefined {
      return state.made?.layer
    },
    activate: (options) => whenMade((layer) => layer.activate(options)),
    deactivate: () => whenMade((layer) => layer.deactivate()),
    [STATE]: () => state,
  }

  return {
    // Frozen, so that deep reactivity leaves the layer in it unwrapped.
    handle: Object.freeze(handle),
    sync,
    release(): void {
      unwatch?.()
      input = unwatch = undefined
      parents.forget()
      remove()
    },
  }
}
