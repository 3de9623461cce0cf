import type { Clock } from '../../platform/clock'

interface Timer {
  readonly due: number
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
  fireNext(): void
  /** Hands the timers that are left to the real clock. */
  handOver(): void
}

export function createVirtualClock(real: Clock, time: number): VirtualClock {
  const timers = new Set<Timer>()
  const next = (): Timer | undefined =>
    [...timers].reduce<Timer | undefined>(
      (first, timer) => (first && first.due <= timer.due ? first : timer),
      undefined,
    )
  return {
    now: () => time,
    setTimeout(callback, ms): Timer {
      const timer = { due: time + ms, callback }
      timers.add(timer)
      return timer
    },
    clearTimeout(id): void {
      const timer = id as Timer | undefined
      if (timer?.moved) real.clearTimeout(timer.moved.id)
      timers.delete(timer!)
    },
    nextDue: () => next()?.due ?? Infinity,
    moveTo: (to) => void (time = Math.max(time, to)),
    fireNext(): void {
      const timer = next()!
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
