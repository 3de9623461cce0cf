import type { Actor, Clock } from '../../index'
import type { SelfDisposing } from '../../keymap/plugin-host'

/** The rates and limits, which `configure` can change while the loop runs. */
export interface LoopRates {
  /** Ticks a second. 60 by default. */
  readonly tickRate?: number | undefined
  /** The most frames a second. By default there is one for each of the display's. */
  readonly maxFrameRate?: number | undefined
  /** The most ms of a stall that ticks make up for. The rest is dropped. 250 by default. */
  readonly maxCatchUp?: number | undefined
  /** Game time for each unit of real time. Ticks come more or less often, and keep their length. */
  readonly speed?: number | undefined
}

/** The options of pointer lock, or of fullscreen. */
export interface CaptureOptions {
  /** The loop's element by default. */
  readonly element?: Element | undefined
  /** If it is lost or refused, the next click on the element asks again, until `exit()`. */
  readonly retake?: boolean | undefined
  readonly onChange?: ((active: boolean) => void) | undefined
  /** Called when a request is refused, or the browser has no such thing. */
  readonly onError?: ((error: Error) => void) | undefined
}

/** Pointer lock, or fullscreen. */
export interface Capture {
  /** Asks for it, which a browser grants only after a click or a key. Resolves to whether it did. */
  request(): Promise<boolean>
  exit(): void
  readonly active: boolean
}

/** The size of the loop's element. */
export interface Size {
  /** In CSS pixels. */
  readonly width: number
  readonly height: number
  /** Device pixels for each CSS pixel. */
  readonly pixelRatio: number
}

/** The options of `createLoop`. */
export interface LoopOptions extends LoopRates {
  /** Runs once, before the first tick. A promise is waited for. */
  readonly init?: (() => unknown) | undefined
  /** Moves the game on by `step` ms, which is always `1000 / tickRate`. */
  readonly tick?: ((step: number) => void) | undefined
  /** Draws. `fraction`, from 0 to below 1, is how far time has gone towards the next tick. */
  readonly render?: ((fraction: number) => void) | undefined
  /** Called after `init`, and whenever the element's size or the pixel ratio changes. */
  readonly resize?: ((size: Size) => void) | undefined
  /** Called when ticking stops or goes on, by `pause` and `resume` or because the page was hidden. */
  readonly onPause?: ((paused: boolean) => void) | undefined
  /**
   * Gets what a callback throws. `reportError` by default. A failed `init`, `tick` or `render`
   * stops the loop.
   */
  readonly onError?: ((error: unknown) => void) | undefined
  /** The game's element, which the loop follows into another window. The whole page by default. */
  readonly element?: Element | undefined
  readonly pointerLock?: CaptureOptions | undefined
  readonly fullscreen?: CaptureOptions | undefined
  /** Runs the loop on this clock's timers, in place of animation frames. */
  readonly clock?: Clock | undefined
}

/** A fixed-step game loop. */
export interface Loop extends SelfDisposing {
  /** Runs `init` the first time, and then starts ticking. */
  start(): void
  /** Ends ticks and frames, until the next `start`. */
  stop(): void
  /** Ends ticks until `resume`. Frames go on, so that a pause screen can be drawn. */
  pause(): void
  resume(): void
  /** True after `pause`, and while the page is hidden. */
  readonly paused: boolean
  /** Changes the rates that are given. One given as `undefined` goes back to its default. */
  configure(rates: LoopRates): void
  /** The game's time: the ms of all ticks so far, the running one included. */
  now(): number
  /** How many ticks have run. */
  readonly ticks: number
  /** How many frames have been drawn. */
  readonly frames: number
  /** The ms that `tick` takes, averaged over about the last 60. */
  readonly tickCost: number
  /** The same for `render`. */
  readonly frameCost: number
  readonly pointerLock: Capture
  readonly fullscreen: Capture
  /** In the state `stopped`, `starting`, `running`, `paused` or `hidden`. */
  readonly actor: Actor
  /** Stops for good, leaves pointer lock and fullscreen, and removes the listeners. */
  dispose(): void
}
