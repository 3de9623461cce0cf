import type { Keymap } from '../../index'
import { hostOf } from '../../keymap/plugin-host'
import type { Vector } from '../vector'
import { press, type DeviceState } from './device-state'
import { isRecording, releaseDevice } from './keymap-input'
import { isWheelKept } from './page-controls'

/** The CSS pixels in each `deltaMode`: a pixel, a line and a page. */
const UNITS = [1, 16, 800]
/** The pixels on a trackpad that count as a notch. It is also a notch in the old `wheelDelta`. */
const NOTCH = 120
/** The smallest notch that a mouse commonly sends: three lines. */
const SMALL_NOTCH = 48
/** One event of this size is a notch, whatever came before it. */
const LARGE_NOTCH = 100
/** On a Mac, a mouse's notch is a multiple of this, which grows with the speed of the wheel. */
const MAC_NOTCH = 4.000244140625
/** Fingers that lift off a trackpad can slip back by a few pixels, which is no turn. */
const SLIP = 10
/** The ms without an event that end a gesture. */
const GESTURE_GAP = 150
const MAX_PRESSES = 10

/** How far a wheel event scrolls, in CSS pixels. */
export function wheelDelta(keymap: Keymap, event: WheelEvent): Vector {
  // Firefox reports lines only to code that reads `deltaMode` before the deltas.
  const unit = UNITS[event.deltaMode] ?? 1
  const x = (event.deltaX || 0) * unit
  const y = (event.deltaY || 0) * unit
  // A Mac reports the wheel as sideways while Shift is down, and players run with Shift.
  const isTurned = event.shiftKey && !y && keymap.getSnapshot().platform === 'mac'
  return isTurned ? { x: 0, y: x } : { x, y }
}

/** Wheel events in one direction, with no pause between them. */
interface Gesture {
  readonly sign: number
  /** The size of the first event. A mouse repeats it on each notch, and a trackpad does not. */
  readonly firstSize: number
  /** The pixels still to go until the next press. */
  remaining: number
}

/** How many presses an event makes: one for each notch of a mouse, or by distance on a trackpad. */
function countPresses(gesture: Gesture, event: WheelEvent, size: number): number {
  const isMultipleOf = (step: number): boolean =>
    size >= step && Math.abs(size / step - Math.round(size / step)) < 1e-6
  const isNotch = event.deltaMode
    ? size >= UNITS[event.deltaMode]!
    : isMultipleOf(MAC_NOTCH) ||
      (gesture.firstSize >= SMALL_NOTCH && isMultipleOf(gesture.firstSize))
  if (isNotch) {
    gesture.remaining = NOTCH
    // A busy page gets several notches in one event. The size cannot show that, as a notch's size is
    // a system setting, but `wheelDelta` can.
    const notches = Math.abs((event as { wheelDelta?: number }).wheelDelta ?? 0) / NOTCH
    return Number.isInteger(notches) && notches > 1 ? notches : 1
  }
  const presses = Math.max(Math.ceil((size - gesture.remaining) / NOTCH), +(size >= LARGE_NOTCH))
  gesture.remaining = Math.min(gesture.remaining - size + presses * NOTCH, NOTCH)
  return presses
}

/** Makes the listener that turns wheel events into presses of `WheelUp` and `WheelDown`. */
export function createWheel(devices: DeviceState): (event: WheelEvent) => void {
  const { keymap } = devices
  let gesture: Gesture | undefined
  let lastEvent: Event | undefined
  let lastTime = -Infinity
  /** Whether a binding took the last press. If so, the events until the next press scroll nothing. */
  let taken = false

  return (event) => {
    // An event can bubble through the elements of several maps, and counts at the first.
    if (event === lastEvent || (isWheelKept(event) && !isRecording(keymap))) return
    lastEvent = event
    const { x, y } = wheelDelta(keymap, event)
    const now = hostOf(keymap).environment.clock.now()
    if (Math.abs(now - lastTime) > GESTURE_GAP) [gesture, taken] = [undefined, false]
    const [size, sign] = [Math.abs(y), Math.sign(y)]
    // A sideways swipe on a trackpad always strays up or down a little.
    if (size && size >= Math.abs(x)) {
      lastTime = now
      // The first event presses at once, so that the lightest stroke counts.
      if (gesture?.sign !== sign) gesture = { sign, firstSize: size, remaining: gesture ? SLIP : 0 }
      const name = sign < 0 ? 'WheelUp' : 'WheelDown'
      for (let n = Math.min(countPresses(gesture, event, size), MAX_PRESSES); n > 0; n--) {
        taken = press(devices, name, { event })
        releaseDevice(keymap, name)
      }
    }
    if (taken && y) event.preventDefault()
  }
}
