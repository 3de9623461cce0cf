import type { Keymap, Layer } from '../../index'

/** A component's layer. Pass it as the `layer` of a shortcut or the `parent` of another layer. */
export interface LayerHandle {
  /** The keymap's layer, while the component is mounted. */
  readonly current: Layer | undefined
  /** Switches it on, ahead of its equals. `only` switches off the layers with the same parent. */
  readonly activate: (options?: { readonly only?: boolean }) => void
  readonly deactivate: () => void
}

/** The layer to be in, in place of the one around the component. `null` is none. */
export type LayerChoice = LayerHandle | Layer | null | undefined

/** What those inside a component's layer know of it. */
export interface LayerState {
  /** Set while the layer exists. */
  readonly made?: { readonly layer: Layer; readonly keymap: Keymap } | undefined
  /** Called when it comes and goes. */
  readonly dependents: Set<() => void>
}

// A function on the handle, since the reactive proxies of Vue, Solid and Svelte leave those alone.
export const STATE: unique symbol = /* @__PURE__ */ Symbol.for('keychart.layer')

const stateOf = (choice: LayerChoice): LayerState | undefined =>
  (choice as { [STATE]?: () => LayerState } | null | undefined)?.[STATE]?.()

/** Finds layers for a slot, and calls it back when one of them comes or goes. */
export interface LayerFinder {
  /** `null` for no layer; `undefined` for one that is still to come, as children mount first. */
  find(
    choice: LayerChoice,
    around: LayerHandle | undefined,
    keymap: Keymap,
  ): Layer | null | undefined
  /** Stops following the layers found so far. */
  forget(): void
}

export function createLayerFinder(onChange: () => void): LayerFinder {
  const followed = new Set<LayerState>()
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
      followed.add(state)
      state.dependents.add(onChange)
      // The provider has a new keymap, and only one of the two has heard of it so far.
      if (choice === undefined && state.made?.keymap !== keymap) return undefined
      return state.made?.layer
    },
    forget(): void {
      for (const state of followed) state.dependents.delete(onChange)
      followed.clear()
    },
  }
}
