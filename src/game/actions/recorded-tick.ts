import { AT_REST, type Acceleration } from '../devices/device-state'
import { vectorOf, ZERO, type Vector } from '../vector'
import { clearEdges, type Action, type ActionState } from './action-state'
import { callListeners } from './edges'
import { NO_TOUCHES } from './track-fingers'
import type { PointerReadings } from './track-pointer'

/** What the queries say of the pointer, the fingers, the sensors and the freeze. */
export interface Readings extends PointerReadings {
  tilt: Vector
  acceleration: Acceleration
  frozen: boolean
}

type Numbers = readonly number[]
type Named = readonly [name: string, ...numbers: Numbers]

/**
 * One tick in a recording: the answers of all queries, without those that are zero. It does not
 * depend on earlier ticks, so it replays the same after a rebinding, and in a recording that was cut.
 */
export interface RecordedTick {
  /** The version of this format. */
  readonly v: 1
  readonly actions?: readonly Named[]
  readonly events?: readonly Named[]
  readonly pointer?: Numbers
  readonly touches?: readonly Numbers[]
  readonly motion?: Numbers
  readonly frozen?: true
}

/** Drops the zeros at the end of a row. */
const trim = (...numbers: Numbers): Numbers => numbers.slice(0, numbers.findLastIndex(Boolean) + 1)

function rowOf({ name, last }: Action): Named {
  const { down, heldFor, value, vector, presses, releases, repeats } = last
  return [name, ...trim(+down, heldFor, value, vector.x, vector.y, presses, releases, repeats)]
}

export function writeTick(state: ActionState, readings: Readings): RecordedTick {
  const { x, y, previous, movement, wheel } = readings.pointer
  const { tilt, acceleration } = readings
  const lists = {
    actions: state.actions.map(rowOf).filter((row) => row.length > 1),
    events: state.events,
    pointer: trim(x, y, previous.x, previous.y, movement.x, movement.y, wheel.x, wheel.y),
    touches: readings.touches.map(({ id, x, y, start, age }) => [id, x, y, start.x, start.y, age]),
    motion: trim(tilt.x, tilt.y, acceleration.x, acceleration.y, acceleration.z),
  }
  return {
    v: 1,
    ...Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length)),
    ...(readings.frozen && { frozen: true }),
  }
}

const isNumbers = (list: unknown): boolean => Array.isArray(list) && list.every(Number.isFinite)
const isNamed = (row: unknown): boolean =>
  Array.isArray(row) && typeof row[0] === 'string' && isNumbers(row.slice(1))

/** Throws unless `data` is a tick. A recording is a file, and may hold anything. */
export function checkTick(data: unknown): RecordedTick {
  const tick = (data ?? {}) as RecordedTick
  const { v, actions = [], events = [], pointer = [], touches = [], motion = [] } = tick
  if (typeof v === 'number' && v > 1)
    throw new Error(`The recording's ticks are of version ${v}, from a newer keychart.`)
  const valid =
    v === 1 &&
    [actions, events].every((rows) => Array.isArray(rows) && rows.every(isNamed)) &&
    Array.isArray(touches) &&
    [pointer, motion, ...touches].every(isNumbers)
  if (!valid) throw new Error('A tick of the recording is damaged.')
  return tick
}

/** Calls the listeners for a recorded tick, and makes it what the queries say. */
export function applyTick(tick: RecordedTick, state: ActionState, readings: Readings): void {
  const named = (name: string): Action | undefined =>
    state.actions.find((action) => action.name === name)
  for (const [name, heldFor] of tick.events ?? []) {
    const action = named(name)
    if (action) callListeners(state, action, heldFor)
  }
  for (const { name, last } of state.actions) {
    const [, down, heldFor = 0, value = 0, x = 0, y = 0, presses = 0, releases = 0, repeats = 0] =
      tick.actions?.find((row) => row[0] === name) ?? []
    const vector = vectorOf(last.vector, x, y)
    Object.assign(last, { down: !!down, heldFor, value, vector, presses, releases, repeats })
  }
  const pair = (list: Numbers = [], at = 0): Vector =>
    vectorOf(ZERO, list[at] ?? 0, list[at + 1] ?? 0)
  const { pointer, touches, motion } = tick
  Object.assign(readings.pointer, pair(pointer), {
    previous: pair(pointer, 2),
    movement: pair(pointer, 4),
    wheel: pair(pointer, 6),
  })
  readings.touches =
    touches?.map((row) => ({
      id: row[0] ?? 0,
      ...pair(row, 1),
      start: pair(row, 3),
      age: row[5] ?? 0,
    })) ?? NO_TOUCHES
  readings.tilt = pair(motion)
  readings.acceleration = motion ? { ...pair(motion, 2), z: motion[4] ?? 0 } : AT_REST
  readings.frozen = !!tick.frozen
}

/** A tick in which nothing happens: what is down stays down. */
export function applyEmptyTick(state: ActionState, { pointer }: Readings): void {
  for (const { last } of state.actions) clearEdges(last)
  pointer.movement = pointer.wheel = ZERO
}
