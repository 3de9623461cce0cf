import { batch, coreOf, guarded } from '../keymap/core'
import type { Keymap } from '../keymap/keymap-api'
import { examine, pathOf } from '../keymap/live-keys'
import { EXACT, type Key, type Keydown, type ReleaseReason } from '../parser/reading'
import { standIn } from '../platform/key-event'
import { focusPath, locate, pathFrom } from '../platform/place'
import type { Stroke } from '../routing/stroke'

/** Where a device's press came from: an event, or else an element, or else wherever the focus is. */
export interface DeviceSource {
  /** It is prevented if a binding takes the press. */
  readonly event?: Event | undefined
  readonly element?: EventTarget | undefined
  /** Tells two devices with the same key apart. The key's name by default. */
  readonly id?: string | undefined
}

/** Presses a key of another device, such as `MouseLeft`, and says whether a binding took it. */
export function pressDevice(
  keymap: Keymap,
  name: string,
  { event, element, id = name }: DeviceSource = {},
): boolean {
  const core = coreOf(keymap)
  const { keyboard, mods } = core
  const readings = [{ key: name, mods, rank: EXACT }]
  const key: Key = {
    id,
    name,
    code: '',
    mods,
    bit: 0,
    modifier: false,
    printable: false,
    fleeting: false,
    readings,
  }
  const path = event ? pathOf(event) : element ? pathFrom(element) : focusPath()
  const keydown: Keydown = {
    key,
    event: standIn({ key: name, target: path[0], defaultPrevented: !!event?.defaultPrevented }),
    repeat: false,
    place: { ...locate(path, key, keyboard.platform), kept: false },
  }
  return batch(core, () => {
    if (core.held.has(id)) releaseDevice(keymap, id, 'lost')
    keyboard.emit({ type: 'down', keydown })
    examine(core, keydown)
    keyboard.emit({ type: 'press', keydown })
    if (keydown.event.defaultPrevented && event?.cancelable) event.preventDefault()
    return !!(keydown as Stroke).taken
  })
}

export function releaseDevice(keymap: Keymap, id: string, reason: ReleaseReason = 'keyup'): void {
  coreOf(keymap).keyboard.emit({ type: 'up', id, reason })
}

/**
 * Sends JSON-safe data that is no key, such as a stick's position or the end of a tick. A recording
 * keeps it in order with the keys. During a replay, live signals are dropped like live keys.
 */
export function sendSignal(keymap: Keymap, channel: string, data: unknown): void {
  coreOf(keymap).keyboard.emit({ type: 'signal', channel, data })
}

/** Hears the signals of a channel, live or replayed. Gives the undo. */
export function onSignal(
  keymap: Keymap,
  channel: string,
  listener: (data: unknown) => void,
): () => void {
  const core = coreOf(keymap)
  const receive = (name: string, data: unknown): void => {
    if (name === channel) guarded(core, () => listener(data))
  }
  core.receivers.add(receive)
  return () => void core.receivers.delete(receive)
}

/** Whether anything records or watches input. If not, a signal would be for its sender alone. */
export const isTraced = (keymap: Keymap): boolean => coreOf(keymap).tracers.size > 0

/** Plays the running replay's next event ahead of its time, and says whether there was one. */
export const stepReplay = (keymap: Keymap): boolean => !!coreOf(keymap).stepReplay?.()
