import { checkNumber, checkPositive } from '../checks'
import type { LoopOptions, LoopRates } from './loop-api'

export type Rates = { readonly [Name in keyof LoopRates]-?: number }

/** How often a callback has run, and the ms that it takes. */
export interface Meter {
  count: number
  cost: number
}

/** Turns real time into ticks and frames. */
export interface Stepper {
  rates: Rates
  /** The game's time. */
  time: number
  readonly ticks: Meter
  readonly frames: Meter
  /** Runs the ticks that are due, and then draws unless that would be too soon. */
  advance(elapsed: number): void
}

const AVERAGE_OVER = 60
// Sums of frame times fall slightly short of whole ticks.
const ROUNDING_ERROR = 1e-6
// Displays and timers jitter. Without this, a cap at the display's own rate would drop frames.
const JITTER = 1

export function readRates(given: LoopRates): Rates {
  const { tickRate = 60, maxFrameRate = Infinity, maxCatchUp = 250, speed = 1 } = given
  return {
    tickRate: checkPositive('tickRate', tickRate),
    maxFrameRate: checkNumber('maxFrameRate', maxFrameRate, 'a number above 0', (n) => n > 0),
    maxCatchUp: checkNumber(
      'maxCatchUp',
      maxCatchUp,
      'a number of milliseconds above 0',
      (n) => n > 0,
    ),
    speed: checkNumber('speed', speed, 'a finite number, 0 or more', (n) => n >= 0 && n < Infinity),
  }
}

/** Reports what an async callback rejects with. `instanceof` would miss another window's promise. */
export function catchRejection(result: unknown, onRejection: (error: unknown) => void): void {
  const promise = result as Partial<Promise<unknown>> | null | undefined
  if (typeof promise?.catch === 'function') promise.catch(onRejection)
}

export function createStepper(
  { tick, render, ...given }: LoopOptions,
  now: () => number,
  may: { tick(): boolean; render(): boolean },
  onRejection: (error: unknown) => void,
): Stepper {
  /**
   * The time that ticks have still to cover. It is counted in ticks, so that the fraction holds
   * when the rate changes.
   */
  let due = 0
  let untilFrame = 0

  function measure(
    meter: Meter,
    callback: ((value: number) => unknown) | undefined,
    value: number,
  ): void {
    const start = now()
    meter.count++
    catchRejection(callback?.(value), onRejection)
    meter.cost += (now() - start - meter.cost) / Math.min(meter.count, AVERAGE_OVER)
  }

  const stepper: Stepper = {
    rates: readRates(given),
    time: 0,
    ticks: { count: 0, cost: 0 },
    frames: { count: 0, cost: 0 },
    advance(elapsed): void {
      const { tickRate, maxFrameRate, maxCatchUp, speed } = stepper.rates
      const step = 1000 / tickRate
      if (may.tick()) due += (Math.min(elapsed, maxCatchUp) * speed) / step
      while (due + ROUNDING_ERROR >= 1 && may.tick()) {
        due = Math.max(due - 1, 0)
        stepper.time += step
        measure(stepper.ticks, tick, step)
      }
      // A tick may have paused the loop, and those that were due with it are not kept for later.
      due %= 1
      const interval = 1000 / maxFrameRate
      untilFrame = Math.min(untilFrame, interval + JITTER) - elapsed
      if (untilFrame > JITTER || !may.render()) return
      untilFrame =
        untilFrame + interval > 0 && stepper.frames.count ? untilFrame + interval : interval
      measure(stepper.frames, render, due)
    },
  }
  return stepper
}
