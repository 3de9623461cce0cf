import type { Binding } from '../../index'
import type { Analog } from '../devices/hub'
import { ZERO, type Vector } from '../vector'
import type { Part } from './action-map'
import type { Definition } from './read-definition'

/** One key that holds an action down. */
export interface Input {
  readonly part: Part
  readonly binding: Binding
  /** The keydown, which pairs a release with its press. */
  readonly event: KeyboardEvent | undefined
  readonly analog: Analog | undefined
}

/** The edges of an action in one tick, and how it ended. */
export interface Edges {
  down: boolean
  presses: number
  releases: number
  repeats: number
}

/** What the queries say of an action. */
export interface ActionState extends Edges {
  heldFor: number
  value: number
  vector: Vector
}

export interface Action {
  readonly name: string
  /** Undefined once it is removed. */
  definition: Definition | undefined
  readonly bindings: Map<Part, Binding>
  /** In the order that they went down. */
  readonly inputs: Input[]
  /** The tick under way. */
  readonly next: Edges
  /** When it went down, and how often it has repeated since. */
  since: number
  repeated: number
  /** The last tick. */
  readonly state: ActionState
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
  state: { down: false, presses: 0, releases: 0, repeats: 0, heldFor: 0, value: 0, vector: ZERO },
  onDown: new Set(),
  onUp: new Set(),
})

export function clearEdges(edges: Edges): void {
  edges.presses = edges.releases = edges.repeats = 0
}
