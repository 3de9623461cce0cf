import type { Keymap } from '../../index'
import { hostOf, on } from '../../keymap/plugin-host'
import { isWheelKept } from '../devices/page-controls'
import { wheelDelta } from '../devices/wheel'
import { pointIn } from '../element-point'
import { vectorOf, ZERO, type Vector } from '../vector'
import type { ActionsOptions, Pointer, TouchPoint } from './actions-api'
import { NO_TOUCHES, trackFingers } from './track-fingers'

export type PointerState = { -readonly [Field in keyof Pointer]: Pointer[Field] }

/** What the queries say of the pointer and the fingers. */
export interface PointerReadings {
  readonly pointer: PointerState
  touches: readonly TouchPoint[]
}

export interface PointerTracker {
  /**
   * Also takes the fingers on another element, such as that of on-screen controls. Returns a
   * function that undoes this.
   */
  listen(target: EventTarget): () => void
  /** Takes a finger whose `pointerdown` will not reach those elements. */
  track(event: PointerEvent): void
  /** Ends the tick. */
  endTick(into: PointerReadings, frozen: boolean): void
  /** Forgets the movement and the taps of the current tick. */
  discard(): void
  dispose(): void
}

/** Follows the pointer and the fingers on `target`. */
export function trackPointer(
  keymap: Keymap,
  target: EventTarget | null,
  userTransform: Transform | undefined,
  now: () => number,
): PointerTracker {
  const transform = userTransform && guardTransform(keymap, userTransform)
  const fingers = trackFingers(locate, pointOf, now)
  /** In CSS pixels: the position, and the movement and the wheel in the current tick. */
  const raw = { x: 0, y: 0, dx: 0, dy: 0, wheelX: 0, wheelY: 0 }
  const scratch = { x: 0, y: 0 }
  let client: Vector | undefined
  /** The `pointerId` of the pointer that was at `client`. */
  let owner: number | undefined
  /** A browser that sends `pointermove` repeats each as a `mousemove`. */
  let hasPointerEvents = false

  function locate({ clientX, clientY }: MouseEvent): Vector {
    return pointIn(target, clientX, clientY)
  }

  /** Transforms `scratch`. The result is good until the next call. */
  const inGame = (): Vector => transform?.(scratch) ?? scratch

  function pointOf(point: Vector): Vector {
    Object.assign(scratch, point)
    const { x, y } = inGame()
    return vectorOf(ZERO, x, y)
  }

  /** A `mousedown` repeats its `pointerdown`, without the fractions of a pixel. */
  const repeatsPointerDown = ({ clientX, clientY }: MouseEvent): boolean =>
    !!client && Math.abs(client.x - clientX) < 1 && Math.abs(client.y - clientY) < 1

  function point(event: MouseEvent): void {
    const { type, pointerType, pointerId, isPrimary, clientX, clientY } = event as PointerEvent
    const moves = type.endsWith('move')
    if (pointerType === 'touch' && !isPrimary) return
    if (type[0] === 'p') {
      hasPointerEvents ||= moves
      // The mouse, a pen and a finger are all primary, and the distance between them is no movement.
      if (pointerId !== owner) client = undefined
      owner = pointerId
    } else if (moves ? hasPointerEvents : repeatsPointerDown(event)) return
    // Under pointer lock the position stands still. Otherwise it is the better measure, since
    // browsers disagree on the unit of `movementX`.
    const still = !client || (client.x === clientX && client.y === clientY)
    const at = locate(event)
    if (moves) {
      const from = still
        ? pointIn(target, clientX - (event.movementX || 0), clientY - (event.movementY || 0))
        : pointIn(target, client!.x, client!.y)
      raw.dx += at.x - from.x
      raw.dy += at.y - from.y
    }
    client = { x: clientX, y: clientY }
    Object.assign(raw, at)
  }

  function wheel(event: WheelEvent): void {
    if (isWheelKept(event)) return
    const { x, y } = wheelDelta(keymap, event)
    raw.wheelX += x
    raw.wheelY += y
  }

  function discard(): void {
    raw.dx = raw.dy = raw.wheelX = raw.wheelY = 0
    fingers.discard()
  }

  const passive = { passive: true }
  const undos = target
    ? [
        fingers.listen(target),
        on(target, 'pointerdown pointermove mousedown mousemove', point, passive),
        // The pointer may come back anywhere, and that jump is no movement.
        on(target, 'pointerleave', () => (client = undefined)),
        on(target, 'wheel', wheel, passive),
      ]
    : []

  return {
    listen: fingers.listen,
    track: fingers.track,
    discard,
    endTick(into, frozen): void {
      const { pointer } = into
      if (frozen) discard()
      if (pointer.previous.x !== pointer.x || pointer.previous.y !== pointer.y)
        pointer.previous = { x: pointer.x, y: pointer.y }
      scratch.x = raw.x
      scratch.y = raw.y
      const at = inGame()
      pointer.x = at.x + 0
      pointer.y = at.y + 0
      pointer.movement = pointer.wheel = ZERO
      if (raw.dx || raw.dy) {
        const from = pointOf({ x: raw.x - raw.dx, y: raw.y - raw.dy })
        pointer.movement = transform
          ? vectorOf(ZERO, pointer.x - from.x, pointer.y - from.y)
          : { x: raw.dx, y: raw.dy }
      }
      if (raw.wheelX || raw.wheelY) pointer.wheel = { x: raw.wheelX, y: raw.wheelY }
      into.touches = frozen ? NO_TOUCHES : fingers.endTick()
      discard()
    },
    dispose(): void {
      undos.forEach((undo) => undo())
      fingers.clear()
    },
  }
}

type Transform = NonNullable<ActionsOptions['transform']>

/** A transform that fails is reported and leaves the point as it is, so that the tick is not lost. */
function guardTransform(keymap: Keymap, transform: Transform): Transform {
  // Not through `callGuarded`, which would allocate on every tick.
  return (point): Vector => {
    try {
      const result = transform(point) ?? point
      if (typeof result.x === 'number' && typeof result.y === 'number') return result
      throw new TypeError('transform gives { x, y }, and cannot be async.')
    } catch (error) {
      hostOf(keymap).effects.reportError(error)
      return point
    }
  }
}
