import type { Action } from '../actions/action-state'
import type { ActionPart, TouchControl, TouchKey } from './touch-api'

const EDGE = 16

/**
 * The preset: arrows at the bottom left, with diagonals in the corners, and two buttons at the
 * bottom right. Where no action is given, they press the arrow keys, `GamepadA` and `GamepadB`.
 */
export function arrowsAndButtons<const Name extends string = never>({
  arrows,
  a,
  b,
}: {
  readonly arrows?: Name | undefined
  readonly a?: Name | undefined
  readonly b?: Name | undefined
} = {}): TouchControl<Name>[] {
  const arrow = (label: string, ...ways: string[]): TouchKey<Name> =>
    arrows === undefined
      ? { label, key: ways.map((way) => `Arrow${way}`) }
      : { label, action: ways.map((way) => `${arrows}.${way.toLowerCase()}` as ActionPart<Name>) }
  const button = (label: string, action: Name | undefined): TouchKey<Name> =>
    action === undefined ? { label, key: `Gamepad${label}` } : { label, action }
  return [
    {
      type: 'keypad',
      left: EDGE,
      bottom: EDGE,
      rows: [
        [arrow('', 'Up', 'Left'), arrow('↑', 'Up'), arrow('', 'Up', 'Right')],
        [arrow('←', 'Left'), null, arrow('→', 'Right')],
        [arrow('', 'Down', 'Left'), arrow('↓', 'Down'), arrow('', 'Down', 'Right')],
      ],
    },
    { ...button('A', a), right: EDGE, bottom: EDGE + 56 },
    { ...button('B', b), right: EDGE + 72, bottom: EDGE },
  ]
}

/**
 * The preset for a map: its first direction, and what a gamepad's A and B do, or else its first
 * buttons.
 */
export function defaultControls(actions: readonly Action[]): TouchControl[] {
  const has = (action: Action, key: RegExp): boolean =>
    !!action.bindings.get('keys')?.keys.some((name) => key.test(name))
  const arrows = actions.find(({ bindings }) => bindings.size && !bindings.has('keys'))
  const buttons = actions.filter(
    (action) => action.bindings.has('keys') && (arrows || !has(action, /^Arrow/)),
  )
  const onA = buttons.find((action) => has(action, /^GamepadA$/))
  const onB = buttons.find((action) => has(action, /^GamepadB$/))
  const rest = buttons.filter((action) => action !== onA && action !== onB)
  return arrowsAndButtons({
    arrows: arrows?.name,
    a: (onA ?? rest.shift())?.name,
    b: (onB ?? rest.shift())?.name,
  })
}
