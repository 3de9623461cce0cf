/** The source of all time in a keymap. Pass your own to simulate it. */
export interface Clock {
  /** Milliseconds since any fixed moment. */
  now(): number
  setTimeout(callback: () => void, ms: number): unknown
  clearTimeout(id: unknown): void
}

// The globals are looked up on each call, so that fake timers installed later still apply.
export const systemClock: Clock = {
  now: () => performance.now(),
  setTimeout: (callback, ms) => setTimeout(callback, ms),
  clearTimeout: (id) => clearTimeout(id as number),
}
