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

/** An element as the host of shortcuts and layers, which sync once it has rendered. */
export function bindingHost(element: HostElement): Host {
  // A decorator runs before the fields, so with no layer yet it takes the one that they bring.
  const own = scopes.get(element)
  return {
    scope: () => (own ?? scopeSoFar(element))(),
    follow<T>(compute: () => T, slot: Slot<T>): void {
      const sync = (): void => {
        if (element.isConnected && element.hasUpdated !== false) slot.sync(compute())
      }
      element.addController({
        hostConnected: sync,
        hostUpdated: sync,
        hostDisconnected: slot.release,
      })
    },
    trigger: () => ({ track: (): void => {}, notify: () => element.requestUpdate() }),
    wrap: (callback) => callback.bind(element),
  }
}

/** An element as the host of values, which go live before it renders, unless it is hydrating. */
export function valueHost(element: HostElement): Host {
  const host = bindingHost(element)
  // A shadow root that is there before the first render came from a server.
  let hydrating = !!element.shadowRoot && !element.hasUpdated
  return {
    ...host,
    // A server sees no provider above an element, so neither may the render that hydrates it.
    scope: () => (hydrating || !element.isConnected ? {} : host.scope()),
    follow<T>(compute: () => T, slot: Slot<T>): void {
      const sync = (): void => {
        if (element.isConnected && !hydrating) slot.sync(compute())
      }
      element.addController({
        hostConnected: sync,
        hostUpdate: sync,
        hostUpdated(): void {
          if (!hydrating) return
          hydrating = false
          // Lit warns of an update that is asked for while one is ending.
          queueMicrotask(sync)
        },
        hostDisconnected: slot.release,
      })
    },
  }
}
