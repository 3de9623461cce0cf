// React sets no properties on a custom element that it hydrates, or that is defined after React has
// made it, and a server cannot write an object into HTML. So `keymap={keymap}` would never arrive.
// But React does store the props on the node, as `__reactProps$` and a random suffix.
import type { ReactiveElement } from 'lit'

const isPropsKey = (key: PropertyKey): boolean => String(key).startsWith('__reactProps$')

const watchingPrototypes = new WeakMap<object, object>()

/** Copies React's props to the properties that are still unset. Returns false if there are none. */
function copyProps(element: ReactiveElement): boolean {
  const key = Object.keys(element).find(isPropsKey)
  if (!key) return false
  const props = Reflect.get(element, key) as Record<PropertyKey, unknown>
  for (const name of (element.constructor as typeof ReactiveElement).elementProperties.keys())
    if (props[name] !== undefined && Reflect.get(element, name) === undefined)
      Reflect.set(element, name, props[name])
  return true
}

/**
 * Gives an element the props that React has for it, now or when React hydrates it. Hydration fires
 * no event, and can come at any time. So a proxy in the prototype chain waits for the assignment.
 */
export function receiveReactProps(element: ReactiveElement): void {
  const prototype = (element.constructor as typeof ReactiveElement).prototype
  if (copyProps(element)) return
  if (!watchingPrototypes.has(prototype))
    watchingPrototypes.set(
      prototype,
      new Proxy(Object.create(prototype) as object, {
        set(_, key, value, receiver: ReactiveElement): boolean {
          // Once either has been assigned, there is nothing more to wait for.
          if (isPropsKey(key) || (key === 'keymap' && value))
            Object.setPrototypeOf(receiver, prototype)
          if (isPropsKey(key)) queueMicrotask(() => copyProps(receiver))
          return Reflect.set(prototype, key, value, receiver)
        },
      }),
    )
  Object.setPrototypeOf(element, watchingPrototypes.get(prototype)!)
}
