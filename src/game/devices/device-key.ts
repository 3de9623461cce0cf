import { releaseDevice } from '../../extension/devices'
import type { ReleaseReason } from '../../index'
import { press, type Analog, type Hub, type Origin } from './hub'

/** A key of a device that reports levels, not events. */
export interface DeviceKey {
  readonly name: string
  readonly origin: Origin & { readonly id: string; readonly analog: Analog }
  down: boolean
}

/** `device` tells this key from the same one on another pad, or under another finger. */
export const createKey = (
  name: string,
  device: string,
  from?: Origin,
  stick = false,
): DeviceKey => ({
  name,
  origin: { ...from, id: `${name} ${device}`, analog: { x: 0, y: 0, stick } },
  down: false,
})

export function pressKey(hub: Hub, key: DeviceKey): void {
  key.down = true
  hub.analogs.set(key.origin.id, key.origin.analog)
  press(hub, key.name, key.origin)
}

export function releaseKey(hub: Hub, key: DeviceKey, reason?: ReleaseReason): void {
  if (!key.down) return
  key.down = false
  hub.analogs.delete(key.origin.id)
  releaseDevice(hub.keymap, key.origin.id, reason)
}

/** Brings a button to a level from 0, which is up, to 1. */
export function setLevel(hub: Hub, key: DeviceKey, level: number): void {
  key.origin.analog.x = level
  if (!level) releaseKey(hub, key)
  else if (!key.down) pressKey(hub, key)
}
