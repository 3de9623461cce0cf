import {
  COMMAND_MODIFIERS,
  modifierNames,
  modifiersOn,
  type Platform,
  type Step,
} from '../parser/step'
import type { Entry } from './rule'

/**
 * The index of bindings: one node for each step that some shortcut takes from its parent. Most
 * sequences are never begun, so a node gets its children only when a key or a question reaches it.
 */
export interface Node {
  readonly parent: Node | undefined
  /** The number of steps before this one. */
  readonly depth: number
  readonly mods: number
  readonly keys: readonly string[]
  /** Some binding here has ignored extra modifiers, so a press with more must be looked at. */
  loose: boolean
  /** The shortcuts that end here. */
  ends: Entry[]
  /** The next steps, under each key that takes part in them. Read it through `edgesOf`. */
  edges: Map<string, Node[]> | undefined
  /** Until there are edges: the shortcuts that go on from here. */
  parked: Parking | undefined
  /** See `longerGroups`. Made on demand. */
  groups: Entry[][] | undefined
}

interface Parking {
  /** By `hashOf`. No two have the same, and so no two have the same keys. */
  readonly entries: Map<number, Entry>
  /** What `Mod` meant when they came. */
  readonly platform: Platform
}

/** Shared, and so never added to. */
export const NO_ENTRIES: Entry[] = []

export const createNode = (parent?: Node, mods = 0, keys: readonly string[] = []): Node => ({
  parent,
  depth: parent ? parent.depth + 1 : -1,
  mods,
  keys,
  loose: keys[0] === 'Any',
  ends: NO_ENTRIES,
  edges: parent ? undefined : new Map(),
  parked: undefined,
  groups: undefined,
})

const labelsOf = ({ mods, keys }: Step): readonly string[] =>
  keys.length ? keys : modifierNames(mods)

const hasAll = (keys: readonly string[], wanted: readonly string[]): boolean =>
  wanted.every((key) => keys.includes(key))

/** Equal for all spellings of one shortcut, and seldom for two. */
function hashOf({ steps }: Entry): number {
  let hash = 0
  for (let at = 0; at < steps.length; at++) {
    const { keys } = steps[at]!
    hash = Math.imul(hash, 131)
    for (let i = 0; i < keys.length; i++) hash += keys[i]!.charCodeAt(keys[i]!.length - 1)
  }
  return hash & 0x3fffffff
}

const isParked = ({ node, steps }: Entry): boolean => !!node && node.depth + 1 < steps.length

/** Whether any shortcut goes on past a node. */
export const goesOn = (node: Node): boolean => !!(node.edges ?? node.parked?.entries)?.size

/** The next steps from a node. The shortcuts that were parked there move on by one. */
export function edgesOf(node: Node): Node['edges'] {
  const { parked } = node
  if (parked) {
    node.parked = undefined
    node.edges = new Map()
    for (const entry of parked.entries.values()) insert(node, entry, parked.platform)
  }
  return node.edges
}

function childOf(node: Node, mods: number, keys: readonly string[]): Node | undefined {
  const children = edgesOf(node)?.get(keys[0] ?? modifierNames(mods)[0]!)
  for (let i = 0; children && i < children.length; i++) {
    const child = children[i]!
    if (child.mods === mods && child.keys.length === keys.length)
      if (keys.length < 2 || hasAll(child.keys, keys)) return child
  }
}

function addChild(node: Node, mods: number, keys: readonly string[]): Node {
  const child = createNode(node, mods, keys)
  for (const label of labelsOf(child))
    if (!node.edges!.get(label)?.push(child)) node.edges!.set(label, [child])
  return child
}

/** The node where a shortcut ends, if any binding goes that way. */
export function find(root: Node, steps: readonly Step[], platform: Platform): Node | undefined {
  let node: Node | undefined = root
  for (const step of steps) node &&= childOf(node, modifiersOn(step, platform), step.keys)
  return node
}

/** Files a shortcut below a node that is on its way. Says whether another has the same keys. */
export function insert(node: Node, entry: Entry, platform: Platform): boolean {
  const { steps } = entry
  while (node.depth + 1 < steps.length) {
    node.groups = undefined
    if (!node.edges) {
      const { entries } = (node.parked ??= { entries: new Map(), platform })
      const hash = hashOf(entry)
      // A shortcut that may have a twin goes on, until the two part or end together.
      if (!entries.has(hash) && node.parked.platform === platform) {
        entries.set(hash, entry)
        entry.node = node
        return false
      }
    }
    const step = steps[node.depth + 1]!
    const mods = modifiersOn(step, platform)
    node = childOf(node, mods, step.keys) ?? addChild(node, mods, step.keys)
    if (entry.rule.options.ignoreModifiers) node.loose = true
  }
  entry.node = node
  // A push would reserve room for many, and most nodes only ever have one.
  if (node.ends.length) return !!node.ends.push(entry)
  node.ends = [entry]
  return false
}

export function remove(entry: Entry): void {
  let { node } = entry
  if (!node) return
  if (isParked(entry)) node.parked!.entries.delete(hashOf(entry))
  else node.ends.splice(node.ends.indexOf(entry), 1)
  entry.node = undefined
  for (; node.parent && !node.ends.length && !goesOn(node); node = node.parent) {
    const edges = node.parent.edges!
    for (const label of labelsOf(node)) {
      const siblings = edges.get(label)!
      siblings.splice(siblings.indexOf(node), 1)
      if (!siblings.length) edges.delete(label)
    }
  }
}

/** The node of a shortcut's last step, or undefined once it is removed. */
export function endOf(entry: Entry): Node | undefined {
  while (isParked(entry)) edgesOf(entry.node!)
  return entry.node
}

/** Whether the step of a node is a command, as opposed to typing. */
export const isCommand = (node: Node): boolean => !!(node.mods & COMMAND_MODIFIERS)
