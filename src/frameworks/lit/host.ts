import { tooOldError, type Host, type Registration, type Trigger } from '../shared/index'
import {
  providedBy,
  inheritedListeners,
  inheritedSoFar,
  watchInherited,
  type HostElement,
} from './inherited'

/** Throws if an element or its class lacks `method`, as those of lit-element 2 do. */
export function requireLitMethod(owner: object, method: 'addController' | 'addInitializer'): void {
  if (!(method in owner)) throw tooOldError('Lit', '3', `an element with no ${method}`)
}

/**
 * Keeps a registration in sync from when `isReady` until the element is disconnected. Returns the
 * function to call on each update.
 */
function connect<T>(
  element: HostElement,
  compute: () => T,
  registration: Registration<T>,
  isReady: () => boolean,
): () => void {
  const hasChanged = watchInherited(() => inheritedSoFar(element)())
  function sync(onlyIfChanged?: boolean): void {
    if (element.isConnected && isReady() && (hasChanged() || !onlyIfChanged))
      registration.sync(compute())
  }
  const listener = (): void => sync(true)
  element.addController({
    hostConnected(): void {
      // A server may call `hostConnected` but never `hostDisconnected`, which would leak the
      // element.
      if (element.isConnected) inheritedListeners.add(listener)
      sync()
    },
    hostDisconnected(): void {
      inheritedListeners.delete(listener)
      registration.release()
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
  requireLitMethod(element, 'addController')
  // Decorators run before field initializers, so without a layer yet, use the one that a field
  // adds.
  const own = providedBy(element)
  return {
    inherited: () => (own ?? inheritedSoFar(element))(),
    register<T>(compute: () => T, registration: Registration<T>): void {
      // Lit sets `hasUpdated` only after it has told controllers of the first update.
      let rendered = !!element.hasUpdated
      const sync = connect(element, compute, registration, () => rendered)
      afterUpdate(element, () => {
        rendered = true
        sync()
      })
    },
    trigger: () => trigger(element),
    wrap: (callback) => callback.bind(element),
  }
}

/** An element as the host of values. They are live before the first render, unless it hydrates. */
export function valueHost(element: HostElement): Host {
  const host = bindingHost(element)
  let hydrating = isHydrating(element)
  return {
    ...host,
    // A server sees no provider above an element, so neither may the render that hydrates it.
    inherited: () => (hydrating || !element.isConnected ? {} : host.inherited()),
    register<T>(compute: () => T, registration: Registration<T>): void {
      const sync = connect(element, compute, registration, () => !hydrating)
      element.addController({ hostUpdate: sync })
      afterUpdate(element, () => {
        if (!hydrating) return
        hydrating = false
        sync()
      })
    },
  }
}
