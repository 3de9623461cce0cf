import { clockOf } from '../../extension/host'
import type { Keymap } from '../../index'
import { checkNumber } from '../check-number'
import { checkCallback, checkElement, checkOptions } from '../check-options'
import type { Action } from './action'
import type { ActionsOptions } from './actions-api'
import type { Tuning } from './measure'
import { checkOpposite } from './read-definition'

/** An action went down, or came up after so many ms. */
type ActionEvent = readonly [name: string, heldFor?: number]

/** What the actions of one map have in common. */
export interface Board extends Tuning {
  readonly keymap: Keymap
  readonly actions: Action[]
  now(): number
  frozen: boolean
  /** When the freeze ends by itself. */
  thaw: number
  /** The events of the tick under way, kept only for a recording. */
  events: ActionEvent[]
}

/** Throws for any option that is wrong. */
export function createBoard(keymap: Keymap, options: ActionsOptions): Board {
  checkOptions('createActions', options, '{ element }')
  const { deadZone = 0.2, opposite = 'cancel', player = 1, clock, element, layer } = options
  checkNumber('deadZone', deadZone, 'a number from 0 to below 1', (n) => n >= 0 && n < 1)
  checkNumber('player', player, 'a whole number from 1', (n) => Number.isInteger(n) && n > 0)
  checkOpposite(opposite)
  if (clock && typeof clock.now !== 'function') throw new TypeError('clock needs a now() method.')
  if (layer && typeof layer.bind !== 'function')
    throw new TypeError(`layer is what keymap.layer(name) gives, not ${String(layer)}.`)
  checkElement('element', element)
  checkCallback('transform', options.transform)
  const now = (): number => (clock ?? clockOf(keymap)).now()
  return { keymap, actions: [], deadZone, opposite, now, frozen: false, thaw: Infinity, events: [] }
}
