import type { ReactiveControllerHost } from 'lit'
import { pathFrom } from '../../keymap/plugin-host'
import { callAll, isServer, sameItems, type Inherited } from '../shared/index'

/** A Lit element, or any other element that hosts controllers. */
export type HostElement = ReactiveControllerHost & HTMLElement & { readonly hasUpdated?: boolean }

const providedByElement = /* @__PURE__ */ new WeakMap<object, () => Inherited>()

// Goes up as an event does, like Lit's own context: through slots and out of shadow roots.
function inheritedAbove(node: Node): Inherited {
  for (const parent of pathFrom(node).slice(1)) {
    const provided = providedByElement.get(parent)?.()
    if (provided) return provided
  }
  return {}
}

/** What an element has provided so far, if anything. */
export const providedBy = (element: HostElement): (() => Inherited) | undefined =>
  providedByElement.get(element)

/** What an element has provided so far, or else what is around it. */
export const inheritedSoFar = (element: HostElement): (() => Inherited) =>
  providedBy(element) ?? ((): Inherited => inheritedAbove(element))

const partsOf = ({ keymap, layer, defaults }: Inherited): unknown[] => [
  keymap,
  layer,
  ...Object.entries(defaults ?? {}).flat(),
]

/** Returns a function that tells whether the value has changed since its last call, if any. */
export function watchInherited(inherited: () => Inherited): () => boolean {
  let last: unknown[] | undefined
  return () => {
    const before = last
    last = partsOf(inherited())
    return !!before && !sameItems(before, last)
  }
}

/**
 * One listener for each connected controller, since Lit does not update an element with its parent.
 */
export const inheritedListeners = /* @__PURE__ */ new Set<() => void>()

/** Makes every controller look up what it inherits again. */
export const notifyInheritedListeners = (): void => callAll(inheritedListeners)

let isScheduled = false

// Deferred, so that it runs once for a list of elements, and after their constructors.
function notifySoon(): void {
  if (isScheduled) return
  isScheduled = true
  queueMicrotask(() => {
    isScheduled = false
    notifyInheritedListeners()
  })
}

/** Sets what the element's controllers, and the elements inside it, inherit. */
export function provideInherited(element: HostElement, inherited: () => Inherited): void {
  providedByElement.set(element, inherited)
  if (isServer()) return
  // Connected elements gain or lose this provider when it is defined late, or a slot changes.
  if (element.isConnected) notifySoon()
  element.addEventListener('slotchange', notifySoon)
  element.addController({ hostDisconnected: notifySoon })
}
