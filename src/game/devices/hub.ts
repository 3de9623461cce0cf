import { pressDevice, watchRouting, type DeviceSource } from '../../extension/devices'
import type { Keymap } from '../../index'
import { ZERO, type Vector } from '../vector'

/** How far an input is pushed, before any dead zone. A trigger or a direction uses `x` alone. */
export interface Analog {
  x: number
  y: number
  readonly stick: boolean
}

/** Who is pressing a device's key. */
export interface Origin extends DeviceSource {
  readonly analog?: Analog | undefined
  /** The player whose pad it is. */
  readonly player?: number | undefined
}

/** An action map, as the devices see it. */
export interface Listener {
  readonly channel: string
  readonly deadZone: number
  /** Some analog value has changed. */
  refresh(): void
  isStick(id: string | undefined): boolean
}

/** Acceleration without gravity, in m/s²: `x` to the right, `y` down the screen, `z` out of it. */
export interface Acceleration extends Vector {
  readonly z: number
}

export const AT_REST: Acceleration = /* @__PURE__ */ Object.freeze({ x: 0, y: 0, z: 0 })

/** What the devices and action maps of one keymap share, so that each press comes in once. */
export interface Hub {
  readonly keymap: Keymap
  readonly listeners: Set<Listener>
  readonly revision: () => number
  /** The analog inputs that are down, by key id. */
  readonly analogs: Map<string, Analog>
  /** Set while a device's press is being routed. */
  origin: Origin | undefined
  tilt: Vector
  acceleration: Acceleration
  /** Numbers the on-screen controls. */
  counter: number
  /** They outlast the maps, so that the next scene has the same players and no held button is new to it. */
  gamepads?: Gamepads | undefined
  /** Listens to a target. It outlasts the maps too, so that the click that ends a scene is not new to the next. */
  mouse?: Devices['listen'] | undefined
  /** The listening that goes on while there is an action map. */
  devices?: Devices | undefined
}

export interface Gamepads {
  poll(): void
  /** Releases their keys, as a blur does: a button has to be pressed again. */
  letGo(): void
}

export interface Devices {
  /** Takes mouse buttons and the wheel from a target. Gives the undo. */
  listen(target: EventTarget): () => void
  dispose(): void
}

const hubs = /* @__PURE__ */ new WeakMap<Keymap, Hub>()

export function hubOf(keymap: Keymap): Hub {
  const hub = hubs.get(keymap) ?? {
    keymap,
    listeners: new Set(),
    revision: watchRouting(keymap),
    analogs: new Map(),
    origin: undefined,
    tilt: ZERO,
    acceleration: AT_REST,
    counter: 0,
  }
  hubs.set(keymap, hub)
  return hub
}

/** Presses a key, and says whether the event behind it is to be prevented. */
export function press(hub: Hub, name: string, origin: Origin): boolean {
  const outer = hub.origin
  hub.origin = origin
  try {
    return pressDevice(hub.keymap, name, origin)
  } finally {
    hub.origin = outer
  }
}
