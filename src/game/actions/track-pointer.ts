import { on } from '../../extension/devices'
import { reportTo } from '../../extension/host'
import type { Keymap } from '../../index'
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
  /** Also takes the fingers on another element, such as that of on-screen controls. Gives the undo. */
  listen(target: EventTarget): () => void
  /** Ends the tick. */
  endTick(into: PointerReadings, frozen: boolean): void
  /** Forgets the movement and the taps of the tick under way. */
  discard(): void
  dispose(): void
}

/** The CSS pixels in each `deltaMode`: a pixel, a line and a page. */
const WHEEL_UNITS = [1, 16, 800]

/** Follows the pointer and the fingers on `target`. */
export function trackPointer(
  target: EventTarget | null,
  transform: ActionsOptions['transform'],
  now: () => number,
): PointerTracker {
  const fingers = trackFingers(locate, pointOf, now)
  /** In CSS pixels: the position, and the movement and the wheel in the tick under way. */
  const raw = { x: 0, y: 0, dx: 0, dy: 0, wheelX: 0, wheelY: 0 }
  const scratch = { x: 0, y: 0 }
  let client: Vector | undefined
  /** The `pointerId` that `client` is of. */
  let owner: number | undefined
  /** A browser that sends `pointermove` repeats each as a `mousemove`. */
  let hasPointerEvents = false

  function locate({ clientX, clientY }: MouseEvent): Vector {
    const box = (target as Partial<Element> | null)?.getBoundingClientRect?.()
    return { x: (clientX || 0) - (box?.left ?? 0), y: (clientY || 0) - (box?.top ?? 0) }
  }

  /** Transforms `scratch`. The result is good until the next call. */
  const inGame = (): Vector => transform?.(scratch) ?? scratch

  function pointOf(point: Vector): Vector {
    Object.assign(scratch, point)
    const { x, y } = inGame()
    return vectorOf(ZERO, x, y)
  }

  /** A `mousedown` repeats its `pointerdown`, without the fractions of a pixel. */
  const isEcho = ({ clientX, clientY }: MouseEvent): boolean =>
    !!client && Math.abs(client.x - clientX) < 1 && Math.abs(client.y - clientY) < 1

  function point(event: MouseEvent): void {
    const { type, pointerType, pointerId, isPrimary, clientX, clientY } = event as PointerEvent
    const moves = type.endsWith('move')
    if (pointerType === 'touch' && !isPrimary) return
    if (type[0] === 'p') {
      hasPointerEvents ||= moves
      // The mouse, a pen and a finger are all primary, and the way from one to another is no movement.
      if (pointerId !== owner) client = undefined
      owner = pointerId
    } else if (moves ? hasPointerEvents : isEcho(event)) return
    // Under pointer lock the position stands still. Otherwise it is the better measure, since
    // browsers disagree on the unit of `movementX`.
    const still = !client || (client.x === clientX && client.y === clientY)
    if (moves) {
      raw.dx += (still ? event.movementX : clientX - client!.x) || 0
      raw.dy += (still ? event.movementY : clientY - client!.y) || 0
    }
    client = { x: clientX, y: clientY }
    Object.assign(raw, locate(event))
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
        // It may come back anywhere, and that jump is no movement.
        on(target, 'pointerleave', () => (client = undefined)),
        on<WheelEvent>(
          target,
          'wheel',
          ({ deltaX, deltaY, deltaMode }) => {
            raw.wheelX += (deltaX || 0) * (WHEEL_UNITS[deltaMode] ?? 1)
            raw.wheelY += (deltaY || 0) * (WHEEL_UNITS[deltaMode] ?? 1)
          },
          passive,
        ),
      ]
    : []

  return {
    listen: fingers.listen,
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
export function guardTransform(keymap: Keymap, transform: Transform): Transform {
  // Not through `callGuarded`, which would allocate on every tick.
  return (point): Vector => {
    try {
      const result = transform(point) ?? point
      if (typeof result.x === 'number' && typeof result.y === 'number') return result
      throw new TypeError('transform gives { x, y }, and cannot be async.')
    } catch (error) {
      reportTo(keymap, error)
      return point
    }
  }
}
