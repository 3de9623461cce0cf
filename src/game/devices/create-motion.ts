import type { Keymap } from '../../index'
import { disposeKey, hostOf, on, type SelfDisposing } from '../../keymap/plugin-host'
import { checkPositive } from '../checks'
import { undoAll } from '../dom'
import { lengthOf, vectorOf, ZERO, type Vector } from '../vector'
import { AT_REST, deviceStateOf } from './device-state'
import { createStick, moveStick, releaseStick } from './stick'

/** The options of `createMotion`. */
export interface MotionOptions {
  /** The degrees of tilt that count as a stick pushed all the way. 30 by default. */
  readonly range?: number | undefined
}

/**
 * The phone's sensors. They feed `actions.tilt`, `actions.acceleration` and the stick `GamepadTilt`,
 * which all follow the screen's rotation. A phone without a gyroscope may report no acceleration, and
 * iOS is reported to invert its sign, which is not corrected.
 */
export interface Motion extends SelfDisposing {
  /**
   * Asks for the sensors where the browser wants that, as on iOS. Call it from a click or a tap:
   * otherwise the answer is `'prompt'`, and it can be asked again. It never rejects.
   */
  requestPermission(): Promise<'granted' | 'denied' | 'prompt' | 'unsupported'>
  /** Takes the way that the phone is held now as level. Until then, level is lying flat. */
  calibrate(): void
  dispose(): void
}

interface Sensor {
  requestPermission?(): Promise<PermissionState>
}

const DEGREE = Math.PI / 180

/** Turns a vector from the device's frame, with `y` down, into that of the rotated screen. */
function onScreen(x: number, y: number): Vector {
  const { screen, orientation } = globalThis as Partial<typeof globalThis>
  // Some Safaris count the standard angle from another edge than their sensors do, or the other way.
  // Where `window.orientation` does not exist, it may be an element with that id.
  const angle = typeof orientation === 'number' ? orientation : screen?.orientation?.angle
  const quarters = ((angle ?? 0) / 90) & 3
  for (let i = 0; i < quarters; i++) [x, y] = [y, -x]
  return { x: x + 0, y: y + 0 }
}

/**
 * Works out the tilt from the direction of gravity, since `beta` and `gamma` jump as the phone
 * passes upright.
 */
function anglesOf(beta: number, gamma: number): Vector {
  const upright = Math.cos(beta * DEGREE)
  const { x, y } = onScreen(upright * Math.sin(gamma * DEGREE), Math.sin(beta * DEGREE))
  const z = upright * Math.cos(gamma * DEGREE)
  return { x: Math.asin(x) / DEGREE, y: Math.atan2(y, z) / DEGREE }
}

/** Starts listening to tilt and acceleration, for the action maps of a keymap. */
export function createMotion(keymap: Keymap, { range = 30 }: MotionOptions = {}): Motion {
  checkPositive('range', range)
  const devices = deviceStateOf(keymap)
  const stick = createStick('GamepadTilt', `${++devices.counter}`)
  const view = globalThis.window
  let unlisten: (() => void) | undefined
  let last: readonly [beta: number, gamma: number] | undefined
  /**
   * The tilt that counts as level, in the screen's frame. If it is undefined, the next reading
   * becomes it.
   */
  let level: Vector | undefined = ZERO

  function tilt(): void {
    if (!last) return
    const now = anglesOf(...last)
    level ??= now
    const x = now.x - level.x
    const y = now.y - level.y - 360 * Math.round((now.y - level.y) / 360)
    const full = Math.max(range, lengthOf(x, y))
    devices.tilt = vectorOf(devices.tilt, x, y)
    moveStick(devices, stick, x / full, y / full)
  }

  function onOrientation({ beta, gamma }: DeviceOrientationEvent): void {
    // A device with no sensor sends one event, with nulls.
    if (beta == null || gamma == null) return
    last = [beta, gamma]
    tilt()
  }

  function onMotion({ acceleration }: DeviceMotionEvent): void {
    if (acceleration?.x == null) return
    const { x, y, z } = acceleration
    devices.acceleration = { ...onScreen(x, -(y ?? 0)), z: (z ?? 0) + 0 }
  }

  /** A hidden tab gets no readings, so this listens in the windows that the game is in as well. */
  function listen(): void {
    unlisten?.()
    unlisten = undoAll(
      ...[...new Set([view, ...devices.windows])].flatMap((each) => [
        on(each, 'deviceorientation', onOrientation),
        on(each, 'devicemotion', onMotion),
      ]),
    )
  }

  listen()
  devices.onWindowsChange.add(listen)
  const undos = [
    hostOf(keymap).observe(dispose, 'dispose'),
    (): void => void devices.onWindowsChange.delete(listen),
    (): void => unlisten?.(),
  ]

  function dispose(): void {
    if (!undos.length) return
    undos.splice(0).forEach((undo) => undo())
    last = undefined
    devices.tilt = ZERO
    devices.acceleration = AT_REST
    releaseStick(devices, stick, 'lost')
  }

  return {
    async requestPermission(): ReturnType<Motion['requestPermission']> {
      const sensors = [view?.DeviceOrientationEvent, view?.DeviceMotionEvent].filter(Boolean)
      if (!sensors.length) return 'unsupported'
      try {
        // Both are asked before any `await`, which could outlast the tap.
        const answers = await Promise.all(
          sensors.map((sensor) => (sensor as Sensor).requestPermission?.() ?? 'granted'),
        )
        return answers.find((answer) => answer !== 'granted') ?? 'granted'
      } catch {
        return 'prompt'
      }
    },
    calibrate(): void {
      level = undefined
      tilt()
    },
    dispose,
    [disposeKey()]: dispose,
  } as Omit<Motion, typeof Symbol.dispose> as Motion
}
