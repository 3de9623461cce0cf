import type { ReleaseReason } from '../../index'
import { lengthOf } from '../vector'
import {
  createKey,
  pressKey,
  releaseKey,
  setLevel,
  type Analog,
  type DeviceKey,
  type DeviceState,
  type PressSource,
} from './device-state'
import { DIRECTIONS } from './gamepad-names'
import {
  commandBeingRecorded,
  isKeyBound,
  isKeyHeld,
  isKeyTaken,
  isRecording,
} from './keymap-input'

/** A stick is one key that is down while it is off centre, and one for each direction. */
export interface Stick {
  readonly whole: DeviceKey
  readonly directions: readonly DeviceKey[]
  /** `DeviceState.revision` when the stick last looked for a binding. */
  revision: number
}

// Two thresholds, so that a stick that trembles near one is not pressed again and again.
const PRESS_AT = 0.5
const RELEASE_AT = 0.4

export const createStick = (name: string, device: string, from?: PressSource): Stick => ({
  whole: createKey(name, device, from, true),
  directions: DIRECTIONS.map((direction) => createKey(name + direction, device, from)),
  revision: -1,
})

/** How far a stick goes in the direction with this index in `DIRECTIONS`. */
const towards = (direction: number, { x, y }: Analog): number =>
  (direction < 2 ? y : x) * (direction % 2 ? 1 : -1)

export function moveStick(devices: DeviceState, stick: Stick, x: number, y: number): void {
  const { analog } = stick.whole.source
  const moved = analog.x !== x || analog.y !== y
  if (!moved && !x && !y) return
  const before = lengthOf(analog.x, analog.y)
  analog.x = x
  analog.y = y
  if (isRecording(devices.keymap)) return record(devices, stick, before)
  updateWhole(devices, stick, moved)
  if (!moved) return
  for (let i = 0; i < 4; i++) {
    const key = stick.directions[i]!
    // A direction that nothing binds is not pressed, since it would cancel a pending sequence.
    if (!key.down && !isKeyBound(devices.keymap, key.name)) continue
    // Reads `analog`, not `x` and `y`, because a handler may have released the stick meanwhile.
    pushDirection(devices, key, towards(i, analog))
  }
  for (const map of devices.maps) map.refresh()
}

function pushDirection(devices: DeviceState, key: DeviceKey, level: number): void {
  setLevel(devices, key, level >= (key.down ? RELEASE_AT : PRESS_AT) ? Math.min(level, 1) : 0)
}

/**
 * Presses or releases the stick itself. Unlike a button, one that is still pushed when a menu
 * closes steers again at once.
 */
function updateWhole(devices: DeviceState, stick: Stick, moved: boolean): void {
  const { keymap } = devices
  const { whole } = stick
  const { id, analog, binding } = whole.source
  const revision = devices.revision()
  if (!moved && revision === stick.revision) return
  const stale = revision !== stick.revision || !isKeyHeld(keymap, id)
  stick.revision = revision
  let deadZone = devices.maps.size ? 1 : PRESS_AT
  for (const map of devices.maps) deadZone = Math.min(deadZone, map.deadZone)
  if (lengthOf(analog.x, analog.y) <= deadZone) releaseKey(devices, whole)
  else if (stale && (binding || isKeyBound(keymap, whole.name)) && !isKeyTaken(keymap, id))
    pressKey(devices, whole)
}

/** A recorder gets one key for a firm push: the stick if it is rebinding one, or else a direction. */
function record(devices: DeviceState, stick: Stick, before: number): void {
  const { whole, directions } = stick
  const { x, y } = whole.source.analog
  const length = lengthOf(x, y)
  if (length < RELEASE_AT) return releaseKeys(devices, stick)
  // Tilt is never recorded: a phone is not held still enough.
  if (length < PRESS_AT || before >= PRESS_AT || whole.name === 'GamepadTilt') return
  const id = commandBeingRecorded(devices.keymap)
  const direction = Math.abs(y) > Math.abs(x) ? +(y > 0) : 2 + +(x > 0)
  const wanted = [...devices.maps].some((map) => map.isStick(id))
  pressKey(devices, wanted ? whole : directions[direction]!)
}

function releaseKeys(devices: DeviceState, stick: Stick, reason?: ReleaseReason): void {
  releaseKey(devices, stick.whole, reason)
  for (const key of stick.directions) releaseKey(devices, key, reason)
}

export function releaseStick(devices: DeviceState, stick: Stick, reason?: ReleaseReason): void {
  releaseKeys(devices, stick, reason)
  stick.whole.source.analog.x = stick.whole.source.analog.y = 0
}
