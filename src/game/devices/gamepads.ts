import { isPageHidden } from '../dom'
import {
  createKey,
  releaseKey,
  setLevel,
  type DeviceKey,
  type DeviceState,
  type Gamepads,
} from './device-state'
import { BUTTONS } from './gamepad-names'
import { releaseDevice } from './keymap-input'
import { createStick, moveStick, releaseStick, type Stick } from './stick'

type GamepadList = readonly (Gamepad | null)[]

interface Pad {
  readonly id: string
  readonly player: number
  readonly buttons: readonly DeviceKey[]
  readonly sticks: readonly [Stick, Stick]
}

// A trigger that clicks at the end of its travel is not `pressed` until then.
const TRIGGER_PULLED = 0.12

/** Turns the state of the gamepads into presses. The browser has no events for their buttons. */
export function createGamepads(devices: DeviceState): Gamepads {
  /** The connected pads, by `Gamepad.index`. */
  const pads: (Pad | undefined)[] = []
  /** Where a permissions policy forbids gamepads, which holds for the life of that page. */
  const forbidden = new WeakSet<Navigator>()
  let polling = false

  function listIn(navigator: Navigator | undefined): GamepadList | undefined {
    if (!navigator || forbidden.has(navigator)) return undefined
    try {
      return navigator.getGamepads?.()
    } catch {
      forbidden.add(navigator)
    }
  }

  /** A hidden tab gets no news of the gamepads, so a game in a pop-up has to ask the pop-up. */
  function list(): GamepadList | undefined {
    let other: GamepadList | undefined
    for (let i = 0; i < devices.windows.length; i++) {
      const view = devices.windows[i]!
      if (view === globalThis.window || isPageHidden(view.document)) continue
      other = listIn(view.navigator)
      if (other?.some(isUsable)) return other
    }
    return other && isPageHidden(globalThis.document) ? other : listIn(globalThis.navigator)
  }

  /**
   * A new pad goes to the first player without one, so unplugging one pad changes no other's
   * player.
   */
  function plug(id: string): Pad {
    let player = 1
    while (pads.some((pad) => pad?.player === player)) player++
    const from = { player }
    return {
      id,
      player,
      buttons: BUTTONS.map((name) => createKey(name, `${player}`, from)),
      sticks: [
        createStick('GamepadLeftStick', `${player}`, from),
        createStick('GamepadRightStick', `${player}`, from),
      ],
    }
  }

  function unplug(index: number): void {
    const pad = pads[index]
    if (!pad) return
    pads[index] = undefined
    for (const key of pad.buttons) releaseKey(devices, key, 'lost')
    for (const stick of pad.sticks) releaseStick(devices, stick, 'lost')
  }

  function read(pad: Pad, { buttons, axes }: Gamepad): void {
    for (let i = 0; i < BUTTONS.length; i++) {
      const key = pad.buttons[i]!
      const button = i < buttons.length ? buttons[i] : undefined
      const down = !!button && (button.pressed || button.value > TRIGGER_PULLED)
      if (down || key.down) setLevel(devices, key, down ? Math.min(button.value || 1, 1) : 0)
    }
    for (let i = 0; i < 2; i++) {
      const stick = pad.sticks[i]!
      const { analog } = stick.whole.source
      const x = axes[2 * i] || 0
      const y = axes[2 * i + 1] || 0
      // Most sticks rest a little off centre, and passing such fractions to a function allocates.
      if (x !== analog.x || y !== analog.y || stick.revision !== devices.revision())
        moveStick(devices, stick, x, y)
    }
  }

  function releaseAll(): void {
    for (const pad of pads) {
      if (!pad) continue
      const stickKeys = pad.sticks.flatMap(({ whole, directions }) => [whole, ...directions])
      for (const { down, source } of [...pad.buttons, ...stickKeys])
        if (down) releaseDevice(devices.keymap, source.id, 'lost')
    }
  }

  return {
    poll(): void {
      const found = polling ? undefined : list()
      if (!found) return
      polling = true
      for (let i = 0; i < pads.length; i++) {
        const gamepad = i < found.length ? found[i] : undefined
        if (!isUsable(gamepad) || gamepad.id !== pads[i]?.id) unplug(i)
      }
      for (let i = 0; i < found.length; i++) {
        const gamepad = found[i]
        if (isUsable(gamepad)) read((pads[i] ??= plug(gamepad.id)), gamepad)
      }
      polling = false
      // A handler has disposed the last map, and no later poll would release what went down after it.
      if (!devices.maps.size) releaseAll()
    },
    releaseAll,
  }
}

/** Without the standard mapping, nothing says which button is which. */
const isUsable = (gamepad: Gamepad | null | undefined): gamepad is Gamepad =>
  !!gamepad && gamepad.connected !== false && (gamepad.mapping ?? 'standard') === 'standard'
