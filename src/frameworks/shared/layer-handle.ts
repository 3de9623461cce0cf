import type { Keymap, Layer } from '../../index'

/**
 * A component's layer. Pass it as the `layer` of a shortcut or the `parent` of another layer.
 * After Suspense or `<KeepAlive>` has hidden it, it comes back switched as it was.
 */
export interface LayerHandle {
  /** The keymap's layer, while the component is mounted. */
  readonly current: Layer | undefined
  /** Switches it on, ahead of its equals. `only` switches off the layers with the same parent. */
  readonly activate: (options?: { readonly only?: boolean }) => void
  readonly deactivate: () => void
}

/** The layer to be in, in place of the one around the component. `null` is none. */
export type LayerChoice = LayerHandle | Layer | null | undefined

/** What the shortcuts and layers inside a component's layer can see of it. */
export interface LayerState {
  /** Set while the layer exists. */
  readonly created?: { readonly layer: Layer; readonly keymap: Keymap } | undefined
  /** Called when the layer is created or disposed. */
  readonly dependents: Set<() => void>
}

// The state is behind a function, since the reactive proxies of Vue, Solid and Svelte do not wrap
// functions.
export const STATE: unique symbol = /* @__PURE__ */ Symbol.for('keychart.layer')

const stateOf = (choice: LayerChoice): LayerState | undefined =>
  (choice as { [STATE]?: () => LayerState } | null | undefined)?.[STATE]?.()

/**
 * Resolves handles to the keymap's layers, and reports when one of those is created or disposed.
 */
export interface LayerFinder {
  /**
   * `null` for no layer. `undefined` if it does not exist yet, as children mount before parents.
   */
  find(
    choice: LayerChoice,
    around: LayerHandle | undefined,
    keymap: Keymap,
  ): Layer | null | undefined
  /** Stops watching the layers found so far. */
  reset(): void
}

export function createLayerFinder(onChange: () => void): LayerFinder {
  const watched = new Set<LayerState>()
  return {
    find(choice, around, keymap): Layer | null | undefined {
      const wanted = choice === undefined ? around : choice
      if (wanted == null) return null
      const state = stateOf(wanted)
      if (!state) {
        if (typeof (wanted as Layer).bind === 'function') return wanted as Layer
        throw new TypeError(
          `Expected a layer, not ${typeof wanted === 'string' ? `the name "${wanted}"` : wanted}.`,
        )
      }
      watched.add(state)
      state.dependents.add(onChange)
      // The provider's keymap has changed, and either this component or the layer around it has not
      // moved to the new one yet.
      if (choice === undefined && state.created?.keymap !== keymap) return undefined
      return state.created?.layer
    },
    reset(): void {
      for (const state of watched) state.dependents.delete(onChange)
      watched.clear()
    },
  }
}
