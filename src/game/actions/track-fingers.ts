import { on } from '../../keymap/plugin-host'
import { undoAll, windowOf } from '../dom'
import type { Vector } from '../vector'
import { followWindow } from '../watch-moves'
import type { TouchPoint } from './actions-api'

interface FingerTracker {
  /** Takes the fingers that come down on `surface`. Returns a function that undoes this. */
  listen(surface: EventTarget): () => void
  track(event: PointerEvent): void
  /** Ends the tick, and gives its touches. */
  endTick(): readonly TouchPoint[]
  /** Forgets the taps of the current tick. */
  discard(): void
  clear(): void
}

interface Finger {
  readonly start: Vector
  readonly since: number
  at: Vector
  seen?: boolean
  lifted?: boolean
}

export const NO_TOUCHES: readonly TouchPoint[] = /* @__PURE__ */ Object.freeze([])

/**
 * Follows the raw touches. `locate` gives CSS pixels, and `inGame` turns those into the game's
 * coordinates.
 */
export function trackFingers(
  locate: (event: PointerEvent) => Vector,
  inGame: (point: Vector) => Vector,
  now: () => number,
): FingerTracker {
  const fingers = new Map<number, Finger>()
  let lastEvent: Event | undefined

  function touch(event: PointerEvent): void {
    const { type, pointerId } = event
    if (event.pointerType !== 'touch' || event === lastEvent) return
    lastEvent = event
    const finger = fingers.get(pointerId)
    if (!finger && type !== 'pointerdown') return
    const at = locate(event)
    if (!finger || type === 'pointerdown') fingers.set(pointerId, { start: at, at, since: now() })
    else if (type === 'pointercancel' || (type === 'pointerup' && finger.seen))
      fingers.delete(pointerId)
    else Object.assign(finger, { at, lifted: type === 'pointerup' })
  }

  function listen(surface: EventTarget): () => void {
    const options = { capture: true, passive: true }
    const follow = (view: Window | undefined): (() => void) =>
      undoAll(
        on(view ?? surface, 'pointermove pointerup pointercancel', touch, options),
        on(view, 'blur pagehide', () => fingers.clear()),
        // After a move to another window, no event would say that these fingers were lifted.
        () => void (windowOf(surface) === view || fingers.clear()),
      )
    return undoAll(on(surface, 'pointerdown', touch, options), followWindow(surface, follow))
  }

  function touches(): TouchPoint[] {
    const time = now()
    return [...fingers].map(([id, finger]) => {
      finger.seen = true
      if (finger.lifted) fingers.delete(id)
      const age = Math.max(time - finger.since, 0)
      return { id, ...inGame(finger.at), start: inGame(finger.start), age }
    })
  }

  return {
    listen,
    track: touch,
    endTick: () => (fingers.size ? touches() : NO_TOUCHES),
    discard(): void {
      if (fingers.size) for (const [id, { lifted }] of fingers) if (lifted) fingers.delete(id)
    },
    clear: () => fingers.clear(),
  }
}
