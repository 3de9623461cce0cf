import type { ReactiveControllerHost } from 'lit'
import { callAll, isServer, sameItems, type Scope } from '../shared/index'

/** A Lit element, or any other element that hosts controllers. */
export type HostElement = ReactiveControllerHost & HTMLElement & { readonly hasUpdated?: boolean }

const scopes = /* @__PURE__ */ new WeakMap<object, () => Scope>()

// The way that an event takes, as with Lit's own context: through slots and out of shadow roots.
function scopeAbove(node: Node): Scope {
  const parent = (node as Element).assignedSlot ?? node.parentNode ?? (node as ShadowRoot).host
  return parent ? (scopes.get(parent)?.() ?? scopeAbove(parent)) : {}
}

/** What an element has provided so far, if anything. */
export const ownScope = (element: HostElement): (() => Scope) | undefined => scopes.get(element)

/** What an element has provided so far, or else what is around it. */
export const scopeSoFar = (element: HostElement): (() => Scope) =>
  ownScope(element) ?? ((): Scope => scopeAbove(element))

const partsOf = ({ keymap, layer, defaults }: Scope): unknown[] => [
  keymap,
  layer,
  ...Object.entries(defaults ?? {}).flat(),
]

/** Gives a function that tells whether a scope has changed since its last call. At first it has not. */
export function watchScope(scope: () => Scope): () => boolean {
  let last: unknown[] | undefined
  return () => {
    const before = last
    last = partsOf(scope())
    return !!before && !sameItems(before, last)
  }
}

/** The controllers of connected elements. An element does not update when one around it does. */
export const scopeListeners = /* @__PURE__ */ new Set<() => void>()

/** Has controllers find their scope again. */
export const announceScope = (): void => callAll(scopeListeners)

let isDue = false

// Once for a whole list of elements, and not before their constructors have ended.
function announceSoon(): void {
  if (isDue) return
  isDue = true
  queueMicrotask(() => {
    isDue = false
    announceScope()
  })
}

/** Sets the scope of the element's controllers, and of the elements inside it. */
export function provideScope(element: HostElement, scope: () => Scope): void {
  scopes.set(element, scope)
  if (isServer()) return
  // Elements that are connected already come and go: when it is defined late, and through slots.
  if (element.isConnected) announceSoon()
  element.addEventListener('slotchange', announceSoon)
  element.addController({ hostDisconnected: announceSoon })
}
