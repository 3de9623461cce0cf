import { liveKeysBehind, reachesOf } from '../extension/reach'
import { pathFrom } from '../platform/dom'
import type { Binding, Keymap } from '../index'

/** The bindings that a key could fire from `focused`, each with the keys that would. */
export function reachableKeys(
  keymap: Keymap,
  focused: Element | undefined,
): Map<Binding, string[]> {
  const live = liveKeysBehind(keymap, undefined)
  const path = pathFrom(focused)
  for (const { binding, target, conditional } of reachesOf(keymap))
    if ((conditional && !binding.live) || (target && !path.includes(target))) live.delete(binding)
  return live
}
