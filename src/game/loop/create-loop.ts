import { createActor } from 'xstate'
import { disposeKey, member, on, reportUncaught, systemClock } from '../../keymap/plugin-host'
import { checkCallback, checkElement, checkOptions } from '../checks'
import { isPageHidden, undoAll, windowOf } from '../dom'
import { checkForMove, followWindow, watchMoves } from '../watch-moves'
import { createCapture, FULLSCREEN, POINTER_LOCK } from './capture'
import { createFrames } from './frames'
import type { Loop, LoopOptions, LoopRates } from './loop-api'
import { createLoopMachine, type LoopEvent, type LoopState } from './machine'
import { catchRejection, createStepper, readRates } from './stepper'
import { watchSize } from './watch-size'

/** The ms of a frame where there is no display to set the pace. */
const TIMER_FRAME = 1000 / 60
/** The ms between two looks at whether a detached element has been put into a page. */
const MOVE_POLL = 200

/**
 * Makes a loop that ticks at a fixed rate, and draws as often as the display does.
 * @example
 * createLoop({ tick: (step) => update(step), render: (fraction) => draw(fraction) }).start()
 */
export function createLoop(options: LoopOptions): Loop {
  checkOptions('createLoop', options, '{ tick, render }')
  for (const name of ['init', 'tick', 'render', 'resize', 'onPause', 'onError'] as const)
    checkCallback(name, options[name])
  const { init, resize, onPause, onError = reportUncaught, element, clock } = options
  checkElement('element', element ?? undefined)
  for (const name of ['pointerLock', 'fullscreen'] as const)
    checkElement(`${name}.element`, options[name]?.element ?? undefined)
  if (clock && !(['now', 'setTimeout', 'clearTimeout'] as const).every((name) => name in clock))
    throw new TypeError('clock needs now(), setTimeout() and clearTimeout().')
  const currentWindow = (): Window | undefined => (element ? windowOf(element) : globalThis.window)
  // Not the element's own document, which for a copy of a template is always hidden.
  const currentPage = (): Document | undefined => currentWindow()?.document ?? globalThis.document
  let state: LoopState = 'stopped'
  let initialized: unknown
  let moveTimer: ReturnType<typeof setInterval> | undefined
  let watchesSize = false
  let unwatchSize: (() => void) | undefined

  const isDrawing = (): boolean => state === 'running' || state === 'paused'
  const isPaused = (): boolean => state === 'paused' || state === 'hidden'
  const stepper = createStepper(
    options,
    () => (clock ?? systemClock).now(),
    {
      tick: () => state === 'running',
      render: isDrawing,
    },
    fail,
  )
  const actor = createActor(createLoopMachine())
  const send = (event: LoopEvent): void => {
    if (actor.getSnapshot().status === 'active') actor.send(event)
  }

  function guard(call: () => unknown): void {
    try {
      catchRejection(call(), onError)
    } catch (error) {
      onError(error)
    }
  }

  /**
   * Stops the loop. Going on would repeat the error sixty times a second, on a world that is half
   * updated.
   */
  function fail(error: unknown): void {
    send({ type: 'STOP' })
    onError(error)
  }

  const interval = (): number => Math.min(TIMER_FRAME, 1000 / stepper.rates.tickRate)
  const frames = createFrames(currentWindow, clock, interval, (elapsed) => {
    try {
      checkForMove(element)
      stepper.advance(elapsed)
    } catch (error) {
      fail(error)
    }
  })

  actor.start().subscribe(({ value }) => {
    if (value === state) return
    const before = isPaused()
    state = value as LoopState
    if (isDrawing()) frames.start()
    else frames.stop()
    pollWhileDetached()
    if (state !== 'stopped' && before !== isPaused()) guard(() => onPause?.(!before))
  })

  function reportSizes(): void {
    const view = currentWindow()
    watchesSize = true
    unwatchSize?.()
    if (view && resize) unwatchSize = watchSize(view, element, (size) => guard(() => resize(size)))
  }

  function ready(): void {
    if (state !== 'starting') return
    if (!watchesSize) reportSizes()
    send({ type: 'READY' })
  }

  function start(): void {
    if (actor.getSnapshot().status !== 'active') throw new Error('The loop is disposed.')
    if (state !== 'stopped') return
    const retry = (error: unknown): void => {
      if (initialized !== undefined) fail(error)
      initialized = undefined
    }
    send({ type: 'START' })
    checkForMove(element)
    followVisibility()
    try {
      initialized ??= init?.() ?? true
    } catch (error) {
      return fail(error)
    }
    if (typeof (initialized as Promise<unknown>).then !== 'function') return ready()
    ;(initialized as Promise<unknown>).then(ready, retry)
  }

  function followVisibility(): void {
    send({ type: 'VISIBILITY', hidden: isPageHidden(currentPage()) })
  }

  /** Runs at the start, and again when the element has moved to a pop-up, a frame or back. */
  function enterWindow(): () => void {
    if (isDrawing()) frames.start()
    if (watchesSize) reportSizes()
    followVisibility()
    return on(currentPage(), 'visibilitychange', followVisibility)
  }

  /**
   * A hidden loop has no frames, and nothing reports when an element that is in no page is put into
   * one. Without this timer the loop would not notice that its element is now in a visible window.
   */
  function pollWhileDetached(): void {
    clearInterval(moveTimer)
    if (state === 'hidden' && element && !member(element, 'isConnected'))
      moveTimer = setInterval(() => checkForMove(element), MOVE_POLL)
  }

  const unfollow = undoAll(
    followWindow(element, enterWindow),
    watchMoves(element, pollWhileDetached),
  )
  const page = currentPage()
  const whole = element ?? (page && member(page, 'documentElement'))
  // Fullscreen uses up the click that pointer lock needs too, so the lock has to ask first.
  const [pointerLock, endLock] = createCapture(POINTER_LOCK, whole, options.pointerLock, guard)
  const [fullscreen, endFullscreen] = createCapture(FULLSCREEN, whole, options.fullscreen, guard)

  function dispose(): void {
    send({ type: 'STOP' })
    frames.stop()
    clearInterval(moveTimer)
    state = 'stopped'
    actor.stop()
    for (const undo of [unfollow, unwatchSize, endLock, endFullscreen]) undo?.()
  }

  return {
    start,
    stop: () => send({ type: 'STOP' }),
    pause: () => send({ type: 'PAUSE' }),
    resume: () => send({ type: 'RESUME' }),
    get paused(): boolean {
      return isPaused() || actor.getSnapshot().context.paused
    },
    configure(rates: LoopRates): void {
      stepper.rates = readRates({ ...stepper.rates, ...rates })
    },
    now: () => stepper.time,
    get ticks(): number {
      return stepper.ticks.count
    },
    get frames(): number {
      return stepper.frames.count
    },
    get tickCost(): number {
      return stepper.ticks.cost
    },
    get frameCost(): number {
      return stepper.frames.cost
    },
    pointerLock,
    fullscreen,
    actor,
    dispose,
    [disposeKey()]: dispose,
  } as Omit<Loop, typeof Symbol.dispose> as Loop
}
