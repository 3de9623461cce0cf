import { callerWithin, type Act } from './act'

/** A clock that moves only when told to. Pass it to a keymap as its `clock`. */
export interface TestClock {
  /** Milliseconds since the clock was made. While a timer fires, that timer's own time. */
  now(): number
  /** Sets a timer, and returns its id. */
  setTimeout(callback: () => void, ms?: number): number
  /** Cancels a timer. Unknown ids are ignored. */
  clearTimeout(id: unknown): void
  /** Lets time pass. Timers fire in time order, ties in the order set, including those set meanwhile. */
  advance(ms: number): void
  /** How many timers are set. */
  readonly pending: number
}

interface Timer {
  readonly id: number
  readonly at: number
  readonly callback: () => void
}

const MAX_TIMERS_AT_ONE_INSTANT = 100_000

/**
 * Creates a simulated clock, so that tests of sequences and holds never sleep. With React's or
 * Preact's `act`, each timer fires inside it.
 */
export function createTestClock(options?: { readonly act?: Act | undefined }): TestClock {
  const call = callerWithin(options?.act)
  const timers = new Map<unknown, Timer>()
  let time = 0
  let lastId = 0

  function firstDue(end: number): Timer | undefined {
    let first: Timer | undefined
    for (const timer of timers.values()) {
      if (timer.at <= end && (!first || timer.at < first.at)) first = timer
    }
    return first
  }

  return {
    now: () => time,
    setTimeout(callback, ms = 0): number {
      const id = ++lastId
      timers.set(id, { id, at: time + (ms > 0 ? ms : 0), callback })
      return id
    },
    clearTimeout(id): void {
      timers.delete(id)
    },
    advance(ms): void {
      if (!Number.isFinite(ms) || ms < 0) {
        throw new RangeError(
          `advance() needs a finite number of milliseconds, 0 or more, but got ${ms}.`,
        )
      }
      const end = time + ms
      let firedAtThisInstant = 0
      for (let timer = firstDue(end); timer; timer = firstDue(end)) {
        firedAtThisInstant = timer.at === time ? firedAtThisInstant + 1 : 0
        // A test runner cannot time out a synchronous loop, so it would hang with no message.
        if (firedAtThisInstant > MAX_TIMERS_AT_ONE_INSTANT) {
          throw new Error('Time cannot advance: a timer keeps setting another with no delay.')
        }
        timers.delete(timer.id)
        time = timer.at
        call(timer.callback)
      }
      // A timer may itself have advanced the clock beyond `end`.
      time = Math.max(time, end)
    },
    get pending(): number {
      return timers.size
    },
  }
}
