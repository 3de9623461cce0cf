import { on } from '../../extension/devices'
import { windowOf } from '../dom'
import type { Vector } from '../vector'
import type { TouchPoint } from './actions-api'

interface FingerTracker {
  /** Takes the fingers that come down on `surface`. Gives the undo. */
  listen(surface: EventTarget): () => void
  /** Ends the tick, and gives its touches. */
  endTick(): readonly TouchPoint[]
  /** Forgets the taps of the tick under way. */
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

/** Follows the raw touches. `locate` gives CSS pixels, and `inGame` makes the game's coordinates of them. */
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
    const at = locate(event)
    if (type === 'pointerdown') fingers.set(pointerId, { start: at, at, since: now() })
    else if (!finger) return
    else if (type === 'pointercancel' || (type === 'pointerup' && finger.seen))
      fingers.delete(pointerId)
    else Object.assign(finger, { at, lifted: type === 'pointerup' })
  }

  function listen(surface: EventTarget): () => void {
    const options = { capture: true, passive: true }
    const view = windowOf(surface)
    const undos = [
      on(surface, 'pointerdown', touch, options),
      on(view ?? surface, 'pointermove pointerup pointercancel', touch, options),
      on(view, 'blur', () => fingers.clear()),
    ]
    return () => undos.forEach((undo) => undo())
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
    endTick: () => (fingers.size ? touches() : NO_TOUCHES),
    discard(): void {
      if (fingers.size) for (const [id, { lifted }] of fingers) if (lifted) fingers.delete(id)
    },
    clear: () => fingers.clear(),
  }
}
