import type { ReactiveElement } from 'lit'
import * as shared from '../shared/index'
import type { Callback } from '../../index'
import { bindingHost } from './host'
import type { HostElement } from './scope'

/** A decorator for a method or a field, as a standard one or under `experimentalDecorators`. */
export interface ShortcutDecorator<E> {
  (method: Callback, context: ClassMethodDecoratorContext<E>): void
  (field: undefined, context: ClassFieldDecoratorContext<E, Callback>): void
  (prototype: E, name: PropertyKey, descriptor?: PropertyDescriptor): void
}

/**
 * Calls a method on a shortcut while the element is connected. Keys and options may be functions
 * of the element, which are read again after each update.
 * Write `@shortcut('Mod+S')` before the method.
 */
export function shortcut<const K extends shared.ShortcutKeys, E extends HostElement = HostElement>(
  keys: shared.Checked<K> | ((element: E) => shared.Checked<K>),
  options?: shared.ShortcutOptions | ((element: E) => shared.ShortcutOptions),
): ShortcutDecorator<E> {
  function bind(element: E, method: () => Callback): void {
    const from = (argument: unknown) => (): unknown =>
      typeof argument === 'function' ? argument(element) : argument
    const handler: Callback = (event, match) => method().call(element, event, match)
    shared.followShortcut(bindingHost(element), from(keys), handler, from(options))
  }

  return (target: unknown, member: PropertyKey | object): void => {
    if (typeof member === 'object') {
      const context = member as ClassMethodDecoratorContext<E, Callback>
      context.addInitializer(function () {
        bind(this, () => context.access.get(this))
      })
    } else {
      const owner = (target as object).constructor as typeof ReactiveElement
      owner.addInitializer((element) => bind(element as never, () => element[member as never]))
    }
  }
}
