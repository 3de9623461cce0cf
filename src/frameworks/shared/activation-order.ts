import type { Keymap, Layer } from '../../index'

// Only ever compared, so requests on a server learn nothing of each other from it.
let lastTurn = 0

/** A number above all earlier ones. Parents render first, so theirs are below their children's. */
export const nextTurn = (): number => ++lastTurn

const turns = /* @__PURE__ */ new WeakMap<Keymap, Map<Layer, number>>()

/**
 * Notes that a layer was just activated, and puts those whose turn came later back in front of it.
 * That is how a child, which mounts first, beats its parent where no context links the two.
 */
export function takeTurn(keymap: Keymap, layer: Layer, turn: number): void {
  const taken = turns.get(keymap) ?? new Map<Layer, number>()
  turns.set(keymap, taken.set(layer, turn))
  const later = [...taken].filter(([other, its]) => its > turn && other.active)
  for (const [other] of later.sort(([, a], [, b]) => a - b)) other.activate()
}

/** Forgets a layer that is gone. */
export const leaveTurn = (keymap: Keymap, layer: Layer): void =>
  void turns.get(keymap)?.delete(layer)
