import { isRecording, targetOf } from '../../extension/devices'
import { clockOf } from '../../extension/host'
import { createGamepads } from './gamepads'
import type { Devices, Hub, Listener } from './hub'
import { createMouse } from './mouse'

const RECORDER_POLL = 16

/** Lets an action map hear the mouse on `target`, and the gamepads. Gives the undo. */
export function connect(hub: Hub, listener: Listener, target: EventTarget | null): () => void {
  const devices = (hub.devices ??= createDevices(hub))
  const unlisten = target && devices.listen(target)
  hub.listeners.add(listener)
  return () => {
    unlisten?.()
    hub.listeners.delete(listener)
    if (hub.listeners.size) return
    hub.devices = undefined
    devices.dispose()
  }
}

function createDevices(hub: Hub): Devices {
  const { keymap } = hub
  const gamepads = (hub.gamepads ??= createGamepads(hub))
  const listen = (hub.mouse ??= createMouse(hub))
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
      gamepads.letGo()
    },
  }
}
