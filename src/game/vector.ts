/** A point or a direction. `y` grows downwards. */
export interface Vector {
  readonly x: number
  readonly y: number
}

export const ZERO: Vector = /* @__PURE__ */ Object.freeze({ x: 0, y: 0 })

/**
 * Returns `old` if it already has this `x` and `y`, so that an input at rest allocates nothing.
 * Adding 0 turns -0, which JSON cannot keep, into 0.
 */
export const vectorOf = (old: Vector, x: number, y: number): Vector =>
  old.x === x && old.y === y ? old : { x: x + 0, y: y + 0 }

// Not `Math.hypot`, which allocates.
export const lengthOf = (x: number, y: number): number => Math.sqrt(x * x + y * y)
