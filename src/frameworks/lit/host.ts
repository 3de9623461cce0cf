import type { Host, Slot, Trigger } from '../shared/index'
import { ownScope, scopeListeners, scopeSoFar, watchScope, type HostElement } from './scope'

/** Keeps a slot in step from the moment `isReady` until the element is disconnected. Gives the step. */
function connect<T>(
  element: HostElement,
  compute: () => T,
  slot: Slot<T>,
  isReady: () => boolean,
): () => void {
  const hasNewScope = watchScope(() => scopeSoFar(element)())
  function sync(onlyForNewScope?: boolean): void {
    if (element.isConnected && isReady() && (hasNewScope() || !onlyForNewScope))
      slot.sync(compute())
  }
  const listener = (): void => sync(true)
  element.addController({
    hostConnected(): void {
      // A server may call this too, and never the opposite, so the element would be kept for ever.
      if (element.isConnected) scopeListeners.add(listener)
      sync()
    },
    hostDisconnected(): void {
      scopeListeners.delete(listener)
      slot.release()
    },
  })
  return () => sync()
}

/** Calls `action` as each of the element's updates ends. */
export const afterUpdate = (element: HostElement, action: () => void): void =>
  element.addController({ hostUpdated: action })

// Lit warns of an update that is asked for between a render and the end of `updated`, as when an
// element lists the shortcuts of a child that it removes.
function trigger(element: HostElement & { readonly isUpdatePending?: boolean }): Trigger {
  let updating = false
  element.addController({
    hostUpdate(): void {
      updating = true
      queueMicrotask(() => (updating = false))
    },
  })
  const request = (): void => element.requestUpdate()
  return {
    track(): void {},
    notify: () => (updating && !element.isUpdatePending ? queueMicrotask(request) : request()),
  }
}

// What is in a shadow root before the first render came from a server. Lit marks its parts there.
const isHydrating = ({ shadowRoot, hasUpdated }: HostElement): boolean =>
  !hasUpdated &&
  [...(shadowRoot?.childNodes ?? [])].some((node) => node.nodeValue?.startsWith('lit-part'))

/** An element as the host of shortcuts and layers, which sync once it has rendered. */
export function bindingHost(element: HostElement): Host {
  // A decorator runs before the fields, so with no layer yet it takes the one that they bring.
  const own = ownScope(element)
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
    trigger: () => trigger(element),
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
