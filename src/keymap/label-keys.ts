// Which keys a label may show. Only features use this, so it is no part of `createKeymap`'s size.
import { standIn } from '../platform/key-event'
import { isEnabled, type BindingData, type Shortcut } from '../routing/bindings'
import { isSwitchedOff } from '../routing/blocked'
import type { Parts } from './parts'
import { textsOf } from './stored'

/** The layer in which settings bind the keys that the user has blocked. */
export const MASK_LAYER = 'masked keys'

/** Whether the user has blocked the keys of a shortcut, or its first steps. */
function isMasked({ registry, environment }: Parts, { text, steps }: Shortcut): boolean {
  const masks = registry.layers.byName.get(MASK_LAYER)
  if (!masks) return false
  return registry
    .shortcutsOn(steps.map((_, last) => ({ text, steps: steps.slice(0, last + 1) })))
    .some((mask) => mask.binding.layer === masks && environment.when(mask, standIn({}), true))
}

/** A binding's shortcuts, without those that are switched off: as character keys, or as blocked. */
export const shortcutsInForce = (parts: Parts, binding: BindingData): Shortcut[] =>
  binding.shortcuts.filter((one) => !isSwitchedOff(parts.environment, one) && !isMasked(parts, one))

/**
 * The keys for a command's label. A disabled binding gives none. One that only waits for its layer
 * or its `when` gives its keys, so that a label does not flicker as the focus moves.
 */
export function labelKeys(parts: Parts, id: string): string[] {
  const bindings = [...(parts.registry.commands.get(id) ?? [])].sort((a, b) => a.serial - b.serial)
  return [
    ...new Set(textsOf(bindings.filter(isEnabled).flatMap((one) => shortcutsInForce(parts, one)))),
  ]
}
