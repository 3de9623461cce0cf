import type { Clock } from '../../index'
import { systemClock } from '../../keymap/plugin-host'

/** Calls back once a frame. */
export interface Frames {
  /** Starts or restarts. The time since the last frame is dropped. */
  start(): void
  stop(): void
}

/**
 * Calls `frame` with the ms since the last one: on animation frames, or on a clock's timers if there
 * is a clock or no display.
 */
export function createFrames(
  currentWindow: () => Window | undefined,
  clock: Clock | undefined,
  interval: () => number,
  frame: (elapsed: number) => void,
): Frames {
  let host: AnimationFrameProvider = globalThis
  let timers = clock
  let handle: unknown
  let last = NaN

  function run(time: number): void {
    const elapsed = time > last ? time - last : 0
    last = time
    request()
    frame(elapsed)
  }
  const onTimer = (): void => run(timers!.now())

  function request(): void {
    // Slightly early, or rounding would push a frame that is due at a round time just past it.
    handle = timers
      ? timers.setTimeout(onTimer, interval() - 1e-10)
      : host.requestAnimationFrame(run)
  }

  function stop(): void {
    if (handle === undefined) return
    if (timers) timers.clearTimeout(handle)
    else host.cancelAnimationFrame(handle as number)
    handle = undefined
  }

  return {
    stop,
    start(): void {
      stop()
      // A hidden tab gets no animation frames, so they come from the window that the game is in.
      host = currentWindow() ?? globalThis
      timers = clock ?? (typeof host.requestAnimationFrame === 'function' ? undefined : systemClock)
      // An animation frame's time is that of its start, which may lie before now.
      last = timers ? timers.now() : NaN
      request()
    },
  }
}
