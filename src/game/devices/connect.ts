import { hostOf, recorderPagesOf } from '../../keymap/plugin-host'
import { isElement, undoAll, windowOf } from '../dom'
import { followWindow } from '../watch-moves'
import type { ConnectedMap, Connection, DeviceState } from './device-state'
import { createGamepads } from './gamepads'
import { isRecording, targetOf } from './keymap-input'
import { createMouse } from './mouse'

/** The ms between two looks at the gamepads while a recorder waits. */
const RECORDER_POLL = 16

/**
 * Lets an action map hear the mouse on `target`, and the gamepads. Returns a function that
 * disconnects.
 */
export function connect(
  devices: DeviceState,
  map: ConnectedMap,
  target: EventTarget | null,
): () => void {
  const connection = (devices.connection ??= createConnection(devices))
  const unlisten = undoAll(
    target ? connection.listen(target) : undefined,
    followWindow(target, (view) => (view ? addWindow(devices, view) : undoAll())),
  )
  devices.maps.add(map)
  return () => {
    unlisten()
    devices.maps.delete(map)
    if (devices.maps.size) return
    devices.connection = undefined
    connection.dispose()
  }
}

/** Takes keys, gamepads and sensors from a window that the game is in, until the result is called. */
function addWindow(devices: DeviceState, view: Window): () => void {
  const { keymap, windows } = devices
  const target = targetOf(keymap)
  // A keymap that the app has limited to one element, or to none, stays so.
  const home = isElement(target) ? undefined : windowOf(target)
  const unlisten =
    home && home !== view && !hostOf(keymap).isDisposed() && keymap.listen(view.document)
  const changed = (): void => devices.onWindowsChange.forEach((listener) => listener())
  windows.push(view)
  changed()
  return () => {
    if (unlisten) unlisten()
    windows.splice(windows.indexOf(view), 1)
    changed()
  }
}

function createConnection(devices: DeviceState): Connection {
  const { keymap } = devices
  const gamepads = (devices.gamepads ??= createGamepads(devices))
  const listen = (devices.mouse ??= createMouse(devices))
  let stopForRecorder: (() => void) | undefined

  /**
   * Gives a recorder the mouse and the gamepads. Its screen is outside the game's element, and the
   * game may not be ticking.
   */
  function listenForRecorder(): () => void {
    const target = targetOf(keymap)
    const screens = recorderPagesOf(hostOf(keymap))
    const games = isElement(target) ? [] : devices.windows.map((view) => view.document)
    const targets = new Set(target ? [target, ...games, ...screens] : screens)
    const unlisten = undoAll(...[...targets].map(listen))
    const clock = hostOf(keymap).environment.clock
    const poll = (): void => {
      timer = clock.setTimeout(poll, RECORDER_POLL)
      gamepads.poll()
    }
    const canPoll = typeof globalThis.navigator?.getGamepads === 'function'
    let timer = canPoll ? clock.setTimeout(poll, RECORDER_POLL) : undefined
    return () => {
      clock.clearTimeout(timer)
      unlisten()
    }
  }

  function follow(recording: boolean): void {
    if (recording) return void (stopForRecorder ??= listenForRecorder())
    const stop = stopForRecorder
    stopForRecorder = undefined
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
