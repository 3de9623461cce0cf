import type { Clock } from '../platform/clock'

interface Timer {
  readonly due: number
  readonly delay: number
  readonly callback: () => void
  /** Its id on the real clock, once it has been handed over. */
  moved?: { readonly id: unknown }
}

/** The recording's own time, which runs as fast as it is told to. */
export interface VirtualClock extends Clock {
  /** When the next timer is due. */
  nextDue(): number
  /** Moves on to `time`, if that is later. */
  moveTo(time: number): void
  /** Fires one timer that is due at `due`. Of several, the oldest one that was set for `delay`. */
  fire(due: number, delay?: number): void
  /** Hands the timers that are left to the real clock. */
  handOver(): void
}

export function createVirtualClock(real: Clock, time: number): VirtualClock {
  const timers = new Set<Timer>()

  return {
    now: () => time,
    setTimeout(callback, ms): Timer {
      const timer = { due: time + ms, delay: ms, callback }
      timers.add(timer)
      return timer
    },
    clearTimeout(id): void {
      const timer = id as Timer | undefined
      if (timer?.moved) real.clearTimeout(timer.moved.id)
      timers.delete(timer!)
    },
    nextDue: () => Math.min(...[...timers].map(({ due }) => due)),
    moveTo: (to) => void (time = Math.max(time, to)),
    fire(due, delay): void {
      // A timer that was set again for the same deadline may be off in its last digit.
      const ready = [...timers].filter((timer) => Math.abs(timer.due - due) < 1e-3)
      const timer = ready.find((other) => other.delay === delay) ?? ready[0]
      if (!timer) return
      timers.delete(timer)
      timer.callback()
    },
    handOver(): void {
      for (const timer of timers)
        timer.moved = { id: real.setTimeout(timer.callback, Math.max(timer.due - time, 0)) }
      timers.clear()
    },
  }
}
