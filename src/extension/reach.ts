import type { Binding, Layer } from '../index'
import {
  hostOf,
  isSwitchedOff,
  nearestExclusive,
  standIn,
  targetOf,
  textsOf,
  whyBindingIsBlocked,
  type Keymap,
} from '../keymap/plugin-host'

/** Where a binding can fire, whichever layers are active now. */
export interface Reach {
  readonly binding: Binding
  /** The nearest exclusive layer that it is in. */
  readonly wall: object | undefined
  readonly target: object | null | undefined
  readonly global: boolean
  readonly conditional: boolean
}

/** The reach of every binding, oldest first. */
export const reachesOf = (keymap: Keymap): Reach[] =>
  hostOf(keymap)
    .registry.all()
    .map((binding) => ({
      binding: binding.handle,
      wall: nearestExclusive(binding.layer),
      target: targetOf(binding),
      global: !!binding.options.global,
      conditional: !!binding.options.when,
    }))

/** The keys of each binding that could fire now, if `cover` were not hiding them. */
export function liveKeysBehind(keymap: Keymap, cover: Layer | undefined): Map<Binding, string[]> {
  const { registry, environment } = hostOf(keymap)
  const exclusiveLayers = new Set(
    [...registry.exclusiveLayers].filter(({ handle }) => handle !== cover),
  )
  const uncovered = { index: registry.index, exclusiveLayers }
  const event = standIn({})
  return new Map(
    registry
      .all()
      .filter((binding) => !binding.spent && !whyBindingIsBlocked(uncovered, binding))
      .map(({ handle, shortcuts }) => [
        handle,
        textsOf(
          shortcuts.filter(
            (one) => !isSwitchedOff(environment, one) && environment.when(one, event, true),
          ),
        ),
      ]),
  )
}
