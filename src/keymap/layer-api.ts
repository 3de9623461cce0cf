import type { Binder } from './binding-api'
import type { SelfDisposing } from './disposable'

/** The options of a layer. */
export interface LayerOptions {
  /** Higher comes first. By default its parent's, or 0. */
  readonly priority?: number | undefined
  /** True by default. */
  readonly active?: boolean | undefined
  /** Hides the layers after it, except their `global` bindings. */
  readonly exclusive?: boolean | undefined
  /** It is live only while its parent is, and comes before it. */
  readonly parent?: Layer | undefined
  /** Only keys that go to this element, or inside it. `null` is an element not there yet. */
  readonly target?: EventTarget | null | undefined
  /** Active while focus is in `target`, or from a click inside it until one outside. */
  readonly activateOn?: 'focus' | 'pointer' | undefined
}

/** A named group of bindings that are switched on and off together. */
export interface Layer extends Binder, SelfDisposing {
  readonly name: string
  readonly parent: Layer | undefined
  readonly priority: number
  readonly exclusive: boolean
  /** Its own switch. Its bindings are live only while its parent is active too. */
  readonly active: boolean
  /** Switches it on, ahead of its equals. `only` switches off the layers with the same parent. */
  activate(options?: { readonly only?: boolean }): void
  deactivate(): void
  /** Removes it, with its bindings and its child layers. */
  dispose(): void
}
