import { standIn } from '../platform/key-event'
import type { Actor, Binding, BindingMeta, Layer } from '../routing/binding-api'
import { isEnabledBy, keylessShortcut, type BindingData } from '../routing/bindings'
import { isSwitchedOff, whyBindingIsBlocked } from '../routing/blocked'
import type { BindingActors } from './binding-actors'
import type { Parts } from './parts'
import { textsOf } from './stored'

/** Where the runtime has no such symbol, compilers of `using` look for the registered one. */
export const disposeKey = (): typeof Symbol.dispose =>
  Symbol.dispose ?? Symbol.for('Symbol.dispose')

/** What `bind` returns. It is a class since thousands are made at once, and should share getters. */
export class BindingHandle implements Binding {
  declare [Symbol.dispose]: () => void
  readonly #binding: BindingData
  readonly #parts: Parts
  readonly #actors: BindingActors
  #update: Binding['update'] | undefined
  #unbind: Binding['unbind'] | undefined

  constructor(binding: BindingData, parts: Parts, actors: BindingActors) {
    this.#binding = binding
    this.#parts = parts
    this.#actors = actors
  }

  // Without a tag, Vue would wrap a binding in a proxy, which has no private fields.
  get [Symbol.toStringTag](): string {
    return 'Binding'
  }
  // `update` and `unbind` can be passed on by themselves. They are made when first asked for.
  get update(): Binding['update'] {
    return (this.#update ??= (changes): void => {
      if (!changes || typeof changes !== 'object' || Array.isArray(changes))
        throw new TypeError('update takes an object, such as { keys }.')
      this.#parts.registry.update(this.#binding, changes)
    })
  }
  get unbind(): Binding['unbind'] {
    return (this.#unbind ??= (): void => this.#parts.registry.unbind([this.#binding]))
  }
  get id(): string | undefined {
    return this.#binding.options.id
  }
  get keys(): string[] {
    return [...new Set(textsOf(this.#binding.shortcuts))]
  }
  get defaultKeys(): string[] {
    return textsOf(this.#binding.defaultShortcuts)
  }
  get description(): string | undefined {
    return this.#binding.options.description
  }
  get group(): string | undefined {
    return this.#binding.options.group
  }
  get meta(): BindingMeta | undefined {
    return this.#binding.options.meta
  }
  get layer(): Layer | undefined {
    return this.#binding.layer.handle
  }
  get enabled(): boolean {
    return isEnabledBy(this.#binding.options)
  }
  get live(): boolean {
    const binding = this.#binding
    const { registry, environment } = this.#parts
    if (binding.removed || binding.spent || whyBindingIsBlocked(registry, binding)) return false
    // A command with no key is live if `run` could call it.
    const shortcuts = binding.shortcuts[0]
      ? binding.shortcuts.filter((shortcut) => !isSwitchedOff(environment, shortcut))
      : [keylessShortcut(binding)]
    return shortcuts.some((shortcut) => environment.when(shortcut, standIn({}), true))
  }
  get actor(): Actor {
    return this.#actors.watch(this.#binding)
  }
}
