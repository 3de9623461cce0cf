/** The buttons of the standard mapping, in the order of `Gamepad.buttons`. */
export const BUTTONS = [
  'GamepadA',
  'GamepadB',
  'GamepadX',
  'GamepadY',
  'GamepadLeftBumper',
  'GamepadRightBumper',
  'GamepadLeftTrigger',
  'GamepadRightTrigger',
  'GamepadBack',
  'GamepadStart',
  'GamepadLeftStickPress',
  'GamepadRightStickPress',
  'GamepadDpadUp',
  'GamepadDpadDown',
  'GamepadDpadLeft',
  'GamepadDpadRight',
  'GamepadHome',
] as const

export const STICKS = ['GamepadLeftStick', 'GamepadRightStick', 'GamepadTilt'] as const

/** What follows a stick's name to make a button of one of its directions. */
export const DIRECTIONS = ['Up', 'Down', 'Left', 'Right'] as const

/** An input with two axes. `GamepadTilt` is the phone itself, once `createMotion` has been called. */
export type StickName = (typeof STICKS)[number]

/** A button, stick or stick direction of a gamepad with the standard mapping. */
export type GamepadKey =
  (typeof BUTTONS)[number] | StickName | `${StickName}${(typeof DIRECTIONS)[number]}`

export const isStickName = (name: string): name is StickName => STICKS.includes(name as StickName)

/** The parser takes any name that starts with `Gamepad`, so a misspelt one would just never fire. */
export function checkGamepadName(name: string): void {
  const stick = name.replace(/(Up|Down|Left|Right)$/, '')
  if (!name.startsWith('Gamepad') || BUTTONS.includes(name as never) || isStickName(stick)) return
  throw new TypeError(
    `There is no "${name}". The buttons are ${BUTTONS.join(', ')}. The sticks are ${STICKS.join(', ')}, each also with ${DIRECTIONS.join(', ')} after it.`,
  )
}
