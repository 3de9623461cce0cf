import type { Binding, Keymap } from '../../index'
import { hostOf } from '../../keymap/plugin-host'
import { checkCallback, checkElement, checkNumber, checkOptions } from '../checks'
import type { Analog } from '../devices/device-state'
import { ZERO, type Vector } from '../vector'
import type { OppositeRule, Part } from './action-map'
import type { ActionsOptions } from './actions-api'
import { checkOpposite, type Definition } from './read-definition'

/** How a map reads its inputs. */
export interface MeasureOptions {
  readonly deadZone: number
  readonly opposite: OppositeRule
}

/** One key that holds an action down. */
export interface Input {
  readonly part: Part
  readonly binding: Binding
  /** The keydown, which pairs a release with its press. */
  readonly event: KeyboardEvent | undefined
  readonly analog: Analog | undefined
}

/** How often an action went down and up in one tick, and whether it ended down. */
export interface Edges {
  down: boolean
  presses: number
  releases: number
  repeats: number
}

/** The answers of `isDown`, `heldFor` and the other queries, for one action. */
export interface ActionValues extends Edges {
  heldFor: number
  value: number
  vector: Vector
}

export interface Action {
  readonly name: string
  /** Undefined once the action is removed. */
  definition: Definition | undefined
  readonly bindings: Map<Part, Binding>
  /** The keys that hold it, in the order that they went down. */
  readonly inputs: Input[]
  /** Collects the edges of the current tick. */
  readonly next: Edges
  /** When it went down, and how often it has repeated since. */
  since: number
  repeated: number
  /** The result of the last tick, which the queries read. */
  readonly last: ActionValues
  readonly onDown: Set<() => void>
  readonly onUp: Set<(heldFor: number) => void>
}

export const createAction = (name: string): Action => ({
  name,
  definition: undefined,
  bindings: new Map(),
  inputs: [],
  next: { down: false, presses: 0, releases: 0, repeats: 0 },
  since: 0,
  repeated: 0,
  last: { down: false, presses: 0, releases: 0, repeats: 0, heldFor: 0, value: 0, vector: ZERO },
  onDown: new Set(),
  onUp: new Set(),
})

export function clearEdges(edges: Edges): void {
  edges.presses = edges.releases = edges.repeats = 0
}

/** An action went down, or came up after so many ms. */
type ActionEvent = readonly [name: string, heldFor?: number]

/** The state of one action map: its actions, its clock and its freeze. */
export interface ActionState extends MeasureOptions {
  readonly keymap: Keymap
  readonly actions: Action[]
  now(): number
  frozen: boolean
  /** The time at which the freeze ends by itself. */
  frozenUntil: number
  /** The events of the current tick, kept only for a recording. */
  events: ActionEvent[]
}

/** Throws for any option that is wrong. */
export function createActionState(keymap: Keymap, options: ActionsOptions): ActionState {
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
  const now = (): number => (clock ?? hostOf(keymap).environment.clock).now()
  return {
    keymap,
    actions: [],
    deadZone,
    opposite,
    now,
    frozen: false,
    frozenUntil: Infinity,
    events: [],
  }
}
