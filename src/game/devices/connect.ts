import { isRecording, targetOf } from '../../extension/devices'
import { clockOf } from '../../extension/host'
import type { ConnectedMap, Connection, DeviceState } from './device-state'
import { createGamepads } from './gamepads'
import { createMouse } from './mouse'

const RECORDER_POLL = 16

/** Lets an action map hear the mouse on `target`, and the gamepads. Gives the undo. */
export function connect(
  devices: DeviceState,
  map: ConnectedMap,
  target: EventTarget | null,
): () => void {
  const connection = (devices.connection ??= createConnection(devices))
  const unlisten = target && connection.listen(target)
  devices.maps.add(map)
  return () => {
    unlisten?.()
    devices.maps.delete(map)
    if (devices.maps.size) return
    devices.connection = undefined
    connection.dispose()
  }
}

function createConnection(devices: DeviceState): Connection {
  const { keymap } = devices
  const gamepads = (devices.gamepads ??= createGamepads(devices))
  const listen = (devices.mouse ??= createMouse(devices))
  let stopServing: (() => void) | undefined

  /** A rebinding screen is outside the game's element, and the game may not be ticking. */
  function serveRecorder(): () => void {
    const target = targetOf(keymap)
    const unlisten = target && listen(target)
    const clock = clockOf(keymap)
    const poll = (): void => {
      timer = clock.setTimeout(poll, RECORDER_POLL)
      gamepads.poll()
    }
    const canPoll = typeof globalThis.navigator?.getGamepads === 'function'
    let timer = canPoll ? clock.setTimeout(poll, RECORDER_POLL) : undefined
    return () => {
      clock.clearTimeout(timer)
      unlisten?.()
    }
  }

  function follow(recording: boolean): void {
    if (recording) return void (stopServing ??= serveRecorder())
    const stop = stopServing
    stopServing = undefined
    stop?.()
  }

  const subscription = keymap.actor.subscribe(() => follow(isRecording(keymap)))
  follow(isRecording(keymap))
  return {
    listen,
    dispose(): void {
      subscription.unsubscribe()
      follow(false)
      gamepads.releaseAll()
    },
  }
}
