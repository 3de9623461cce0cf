import type { Keymap, ReleaseReason } from '../../index'
import { ZERO, type Vector } from '../vector'
import { pressDevice, releaseDevice, watchRouting, type DeviceSource } from './keymap-input'

/** How far an input is pushed, before any dead zone. A trigger or a direction uses `x` alone. */
export interface Analog {
  x: number
  y: number
  readonly stick: boolean
}

/** Where the press of a device's key comes from. */
export interface PressSource extends DeviceSource {
  readonly analog?: Analog | undefined
  /** The player whose pad it is. */
  readonly player?: number | undefined
}

/** An action map, as the devices see it. */
export interface ConnectedMap {
  readonly channel: string
  readonly deadZone: number
  /** Called when an analog value has changed. */
  refresh(): void
  isStick(id: string | undefined): boolean
}

/** Acceleration without gravity, in m/s²: `x` to the right, `y` down the screen, `z` out of it. */
export interface Acceleration extends Vector {
  readonly z: number
}

export const AT_REST: Acceleration = /* @__PURE__ */ Object.freeze({ x: 0, y: 0, z: 0 })

/** What the devices and action maps of one keymap share, so that each press comes in once. */
export interface DeviceState {
  readonly keymap: Keymap
  readonly maps: Set<ConnectedMap>
  /** The window of each map's element. */
  readonly windows: Window[]
  readonly onWindowsChange: Set<() => void>
  /** Goes up whenever a key might reach other bindings than before. */
  readonly revision: () => number
  /** The analog inputs that are down, by key id. */
  readonly analogs: Map<string, Analog>
  /** Set while a device's press is being routed. */
  source: PressSource | undefined
  tilt: Vector
  acceleration: Acceleration
  /** Numbers the on-screen controls. */
  counter: number
  /**
   * Kept when the last map goes, so that the next scene has the same players, and a held button is
   * no new press.
   */
  gamepads?: Gamepads | undefined
  /** Also kept, so that the click that ends a scene is no press in the next. */
  mouse?: Connection['listen'] | undefined
  /** The listeners that are in place while there is at least one action map. */
  connection?: Connection | undefined
}

export interface Gamepads {
  poll(): void
  /** Releases every button and stick, as a blur does. A held button has to be pressed again. */
  releaseAll(): void
}

export interface Connection {
  /** Takes mouse buttons and the wheel from a target. Returns a function that undoes this. */
  listen(target: EventTarget): () => void
  dispose(): void
}

const states = /* @__PURE__ */ new WeakMap<Keymap, DeviceState>()

export function deviceStateOf(keymap: Keymap): DeviceState {
  const devices = states.get(keymap) ?? {
    keymap,
    maps: new Set(),
    windows: [],
    onWindowsChange: new Set(),
    revision: watchRouting(keymap),
    analogs: new Map(),
    source: undefined,
    tilt: ZERO,
    acceleration: AT_REST,
    counter: 0,
  }
  states.set(keymap, devices)
  return devices
}

/** Presses a key, and says whether the event behind it is to be prevented. */
export function press(devices: DeviceState, name: string, source: PressSource): boolean {
  const outer = devices.source
  devices.source = source
  try {
    return pressDevice(devices.keymap, name, source)
  } finally {
    devices.source = outer
  }
}

/**
 * A key of a gamepad or a touch control. These report how far they are pushed, and send no key
 * events.
 */
export interface DeviceKey {
  readonly name: string
  readonly source: PressSource & { readonly id: string; readonly analog: Analog }
  down: boolean
}

/** `device` tells this key from the same one on another pad, or under another finger. */
export const createKey = (
  name: string,
  device: string,
  from?: PressSource,
  stick = false,
): DeviceKey => ({
  name,
  source: { ...from, id: `${name} ${device}`, analog: { x: 0, y: 0, stick } },
  down: false,
})

export function pressKey(devices: DeviceState, key: DeviceKey): void {
  key.down = true
  devices.analogs.set(key.source.id, key.source.analog)
  press(devices, key.name, key.source)
}

export function releaseKey(devices: DeviceState, key: DeviceKey, reason?: ReleaseReason): void {
  if (!key.down) return
  key.down = false
  devices.analogs.delete(key.source.id)
  releaseDevice(devices.keymap, key.source.id, reason)
}

/** Brings a button to a level from 0, which is up, to 1. */
export function setLevel(devices: DeviceState, key: DeviceKey, level: number): void {
  key.source.analog.x = level
  if (!level) releaseKey(devices, key)
  else if (!key.down) pressKey(devices, key)
}
