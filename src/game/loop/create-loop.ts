import { createActor } from 'xstate'
import { on, reportUncaught, systemClock } from '../../extension/devices'
import { disposeKey } from '../../extension/host'
import { checkCallback, checkElement, checkOptions } from '../checks'
import { windowOf } from '../dom'
import { createCapture, FULLSCREEN, POINTER_LOCK } from './capture'
import { createFrames } from './frames'
import type { Loop, LoopOptions, LoopRates } from './loop-api'
import { createLoopMachine, type LoopEvent, type LoopState } from './machine'
import { createStepper, readRates } from './stepper'
import { watchSize } from './watch-size'

const TIMER_FRAME = 1000 / 60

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
  const view = element ? windowOf(element) : (globalThis.window as Window | undefined)
  const page = view?.document ?? globalThis.document
  let state: LoopState = 'stopped'
  let initialized: unknown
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
      const result = call()
      if (result instanceof Promise) result.catch(onError)
    } catch (error) {
      onError(error)
    }
  }

  /** Going on would repeat the error sixty times a second, on a world that is half updated. */
  function fail(error: unknown): void {
    send({ type: 'STOP' })
    onError(error)
  }

  const interval = (): number => Math.min(TIMER_FRAME, 1000 / stepper.rates.tickRate)
  const frames = createFrames(view, clock, interval, (elapsed) => {
    try {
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
    if (state !== 'stopped' && before !== isPaused()) guard(() => onPause?.(!before))
  })

  function ready(): void {
    if (state !== 'starting') return
    if (view && resize)
      unwatchSize ??= watchSize(view, element, (size) => guard(() => resize(size)))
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
    followPage()
    try {
      initialized ??= init?.() ?? true
    } catch (error) {
      return fail(error)
    }
    if (typeof (initialized as Promise<unknown>).then !== 'function') return ready()
    ;(initialized as Promise<unknown>).then(ready, retry)
  }

  // jsdom calls itself hidden from the start, with the state `prerender`, and never changes that.
  const followPage = (): void =>
    send({
      type: 'VISIBILITY',
      hidden:
        page?.visibilityState === 'hidden' ||
        (!!page?.hidden && (page.visibilityState as string) !== 'prerender'),
    })
  const unfollowPage = on(page, 'visibilitychange', followPage)
  const whole = element ?? page?.documentElement
  // Fullscreen uses up the click that pointer lock needs too, so the lock has to ask first.
  const [pointerLock, endLock] = createCapture(POINTER_LOCK, whole, options.pointerLock, guard)
  const [fullscreen, endFullscreen] = createCapture(FULLSCREEN, whole, options.fullscreen, guard)

  function dispose(): void {
    send({ type: 'STOP' })
    frames.stop()
    state = 'stopped'
    actor.stop()
    for (const undo of [unfollowPage, unwatchSize, endLock, endFullscreen]) undo?.()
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
