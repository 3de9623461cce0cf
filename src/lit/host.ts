import type { ReactiveControllerHost } from 'lit'
import type { Host, Scope, Slot } from '../adapter/index'

/** A Lit element, or any other element that hosts controllers. */
export type HostElement = ReactiveControllerHost & HTMLElement & { readonly hasUpdated?: boolean }

const scopes = /* @__PURE__ */ new WeakMap<object, () => Scope>()

function scopeAbove(node: Node): Scope {
  const parent = node.parentNode ?? (node as ShadowRoot).host
  return parent ? (scopes.get(parent)?.() ?? scopeAbove(parent)) : {}
}

/** What an element has provided so far, or else what is around it. */
export const scopeSoFar = (element: HostElement): (() => Scope) =>
  scopes.get(element) ?? ((): Scope => scopeAbove(element))

/** Sets the scope of the element's controllers, and of the elements inside it. */
export const provideScope = (element: HostElement, scope: () => Scope): void =>
  void scopes.set(element, scope)

// The controllers of connected elements, so a server never has any.
const connected = /* @__PURE__ */ new Set<() => void>()

/** Has controllers find their scope again. An element does not update when one around it does. */
export const announceScope = (): void => [...connected].forEach((sync) => sync())

/** Keeps a slot in step from the moment `isReady` until the element is disconnected. Gives the step. */
function connect<T>(
  element: HostElement,
  compute: () => T,
  slot: Slot<T>,
  isReady: () => boolean,
): () => void {
  function sync(): void {
    if (element.isConnected && isReady()) slot.sync(compute())
  }
  element.addController({
    hostConnected(): void {
      connected.add(sync)
      sync()
    },
    hostDisconnected(): void {
      connected.delete(sync)
      slot.release()
    },
  })
  return sync
}

const ending = /* @__PURE__ */ new WeakSet<HostElement>()

/** Calls `action` as each of the element's updates ends. */
export function afterUpdate(element: HostElement, action: () => void): void {
  element.addController({
    hostUpdated(): void {
      ending.add(element)
      try {
        action()
      } finally {
        ending.delete(element)
      }
    },
  })
}

// Lit warns of an update that is asked for while one ends, as when an element lists its own shortcuts.
const requestUpdate = (element: HostElement): void =>
  ending.has(element) ? queueMicrotask(() => element.requestUpdate()) : element.requestUpdate()

// What is in a shadow root before the first render came from a server. Lit marks its parts there.
const isHydrating = ({ shadowRoot, hasUpdated }: HostElement): boolean =>
  !hasUpdated &&
  [...(shadowRoot?.childNodes ?? [])].some((node) => node.nodeValue?.startsWith('lit-part'))

/** An element as the host of shortcuts and layers, which sync once it has rendered. */
export function bindingHost(element: HostElement): Host {
  // A decorator runs before the fields, so with no layer yet it takes the one that they bring.
  const own = scopes.get(element)
  return {
    scope: () => (own ?? scopeSoFar(element))(),
    follow<T>(compute: () => T, slot: Slot<T>): void {
      // Lit sets `hasUpdated` only after it has told controllers of the first update.
      let rendered = !!element.hasUpdated
      const sync = connect(element, compute, slot, () => rendered)
      afterUpdate(element, () => {
        rendered = true
        sync()
      })
    },
    trigger: () => ({ track: (): void => {}, notify: () => requestUpdate(element) }),
    wrap: (callback) => callback.bind(element),
  }
}

/** An element as the host of values, which go live before it renders, unless it is hydrating. */
export function valueHost(element: HostElement): Host {
  const host = bindingHost(element)
  let hydrating = isHydrating(element)
  return {
    ...host,
    // A server sees no provider above an element, so neither may the render that hydrates it.
    scope: () => (hydrating || !element.isConnected ? {} : host.scope()),
    follow<T>(compute: () => T, slot: Slot<T>): void {
      const sync = connect(element, compute, slot, () => !hydrating)
      element.addController({ hostUpdate: sync })
      afterUpdate(element, () => {
        if (!hydrating) return
        hydrating = false
        sync()
      })
    },
  }
}
