import {
  commandBeingRecorded,
  isKeyBound,
  isKeyHeld,
  isKeyTaken,
  isRecording,
} from '../../extension/devices'
import type { ReleaseReason } from '../../index'
import { lengthOf } from '../vector'
import { createKey, pressKey, releaseKey, setLevel, type DeviceKey } from './device-key'
import { DIRECTIONS } from './gamepad-names'
import type { Analog, Hub, Origin } from './hub'

/** A stick is one key that is down while it is off centre, and one for each direction. */
export interface Stick {
  readonly whole: DeviceKey
  readonly directions: readonly DeviceKey[]
  /** The hub's revision when the stick was last offered to the bindings. */
  revision: number
}

// Two thresholds, so that a stick that trembles on one makes no edges.
const PUSHED = 0.5
const LET_GO = 0.4

export const createStick = (name: string, device: string, from?: Origin): Stick => ({
  whole: createKey(name, device, from, true),
  directions: DIRECTIONS.map((direction) => createKey(name + direction, device, from)),
  revision: -1,
})

/** How far a stick goes in the direction with this index in `DIRECTIONS`. */
const towards = (direction: number, { x, y }: Analog): number =>
  (direction < 2 ? y : x) * (direction % 2 ? 1 : -1)

export function moveStick(hub: Hub, stick: Stick, x: number, y: number): void {
  const { analog } = stick.whole.origin
  const moved = analog.x !== x || analog.y !== y
  if (!moved && !x && !y) return
  const before = lengthOf(analog.x, analog.y)
  analog.x = x
  analog.y = y
  if (isRecording(hub.keymap)) return record(hub, stick, before)
  offerWhole(hub, stick, moved)
  if (!moved) return
  for (let i = 0; i < 4; i++) {
    const key = stick.directions[i]!
    // Unbound, it would only disturb a pending sequence.
    if (!key.down && !isKeyBound(hub.keymap, key.name)) continue
    // Not `x` and `y`: a handler may have let go of the stick meanwhile.
    pushDirection(hub, key, towards(i, analog))
  }
  for (const listener of hub.listeners) listener.refresh()
}

function pushDirection(hub: Hub, key: DeviceKey, level: number): void {
  setLevel(hub, key, level >= (key.down ? LET_GO : PUSHED) ? Math.min(level, 1) : 0)
}

/** Unlike a button, a stick that is still pushed when a menu closes steers again at once. */
function offerWhole(hub: Hub, stick: Stick, moved: boolean): void {
  const { keymap } = hub
  const { whole } = stick
  const { id, analog, binding } = whole.origin
  const revision = hub.revision()
  if (!moved && revision === stick.revision) return
  const stale = revision !== stick.revision || !isKeyHeld(keymap, id)
  stick.revision = revision
  let deadZone = hub.listeners.size ? 1 : PUSHED
  for (const listener of hub.listeners) deadZone = Math.min(deadZone, listener.deadZone)
  if (lengthOf(analog.x, analog.y) <= deadZone) releaseKey(hub, whole)
  else if (stale && (binding || isKeyBound(keymap, whole.name)) && !isKeyTaken(keymap, id))
    pressKey(hub, whole)
}

/** A recorder gets one key for a firm push: the stick if it is rebinding one, or else a direction. */
function record(hub: Hub, stick: Stick, before: number): void {
  const { whole, directions } = stick
  const { x, y } = whole.origin.analog
  const length = lengthOf(x, y)
  if (length < LET_GO) return releaseKeys(hub, stick)
  // A phone is never held still.
  if (length < PUSHED || before >= PUSHED || whole.name === 'GamepadTilt') return
  const id = commandBeingRecorded(hub.keymap)
  const direction = Math.abs(y) > Math.abs(x) ? +(y > 0) : 2 + +(x > 0)
  const wanted = [...hub.listeners].some((listener) => listener.isStick(id))
  pressKey(hub, wanted ? whole : directions[direction]!)
}

function releaseKeys(hub: Hub, stick: Stick, reason?: ReleaseReason): void {
  releaseKey(hub, stick.whole, reason)
  for (const key of stick.directions) releaseKey(hub, key, reason)
}

export function releaseStick(hub: Hub, stick: Stick, reason?: ReleaseReason): void {
  releaseKeys(hub, stick, reason)
  stick.whole.origin.analog.x = stick.whole.origin.analog.y = 0
}
