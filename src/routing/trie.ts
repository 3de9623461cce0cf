import {
  COMMAND_MODIFIERS,
  modifierNames,
  modifiersOn,
  SHIFT,
  type Platform,
  type Step,
} from '../parser/step'
import { isEnabled, type Entry } from './rule'

/** The index of bindings: one node for each step that some shortcut takes from its parent. */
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
  /** The next steps, under each key that takes part in them. */
  edges: Map<string, Node[]> | undefined
  /** See `longerGroups`. Made on demand. */
  groups: Entry[][] | undefined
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
  edges: undefined,
  groups: undefined,
})

const labelsOf = ({ mods, keys }: Step): readonly string[] =>
  keys.length ? keys : modifierNames(mods)

function childOf(node: Node, mods: number, keys: readonly string[]): Node | undefined {
  const children = node.edges?.get(keys[0] ?? modifierNames(mods)[0]!)
  if (!children) return
  for (const child of children)
    if (child.mods === mods && child.keys.length === keys.length)
      if (keys.length === 1 || keys.every((key) => child.keys.includes(key))) return child
}

/** The node where a shortcut ends, if any binding goes that way. */
export function find(root: Node, steps: readonly Step[], platform: Platform): Node | undefined {
  let node: Node | undefined = root
  for (const step of steps) node &&= childOf(node, modifiersOn(step, platform), step.keys)
  return node
}

export function insert(root: Node, entry: Entry, platform: Platform): void {
  let node = root
  for (const step of entry.steps) {
    const mods = modifiersOn(step, platform)
    let child = childOf(node, mods, step.keys)
    if (!child) {
      const edges = (node.edges ??= new Map<string, Node[]>())
      child = createNode(node, mods, step.keys)
      for (const label of labelsOf(child))
        if (!edges.get(label)?.push(child)) edges.set(label, [child])
    }
    node.groups = undefined
    node = child
    if (entry.rule.options.ignoreModifiers) node.loose = true
  }
  // A push would reserve room for many, and most nodes only ever have one.
  if (node.ends.length) node.ends.push(entry)
  else node.ends = [entry]
  entry.node = node
}

export function remove(entry: Entry): void {
  let { node } = entry
  node?.ends.splice(node.ends.indexOf(entry), 1)
  entry.node = undefined
  for (; node?.parent && !node.ends.length && !node.edges?.size; node = node.parent) {
    const edges = node.parent.edges!
    for (const label of labelsOf(node)) {
      const siblings = edges.get(label)!
      siblings.splice(siblings.indexOf(node), 1)
      if (!siblings.length) edges.delete(label)
    }
  }
}

/** Every shortcut that goes on past a node, oldest binding first. */
export function entriesBelow(node: Node): Entry[] {
  const nodes = new Set([node])
  for (const { edges } of nodes)
    edges?.forEach((children) => children.forEach((child) => nodes.add(child)))
  nodes.delete(node)
  return [...nodes].flatMap(({ ends }) => ends).sort((a, b) => a.rule.serial - b.rule.serial)
}

/** Whether a shortcut has no modifier but Shift, and could therefore be typed by accident. */
export const isPlain = (entry: Entry): boolean =>
  entry.steps.every(
    ({ mods, keys }) =>
      !(mods & ~SHIFT) &&
      keys.length &&
      keys.every((key) => !/^[A-Z]/.test(key) || /^(Space|Plus|Any)$/.test(key)),
  )

/** Whether the step of a node is a command, as opposed to typing. */
export const isCommand = (node: Node): boolean => !!(node.mods & COMMAND_MODIFIERS)

/**
 * The shortcuts that go on past a node, in groups whose members differ only in `when`. One member
 * can stand for its group, so a prefix costs the same however many bindings share it.
 */
export function longerGroups(node: Node): Entry[][] {
  if (!node.groups) {
    const groups = new Map<string, Entry[]>()
    for (const entry of entriesBelow(node)) {
      const { scope, options: o } = entry.rule
      const unique = o.target !== undefined || o.ordered || typeof o.preventDefault === 'function'
      const kind = [
        [
          scope.id,
          unique && entry.rule.serial + entry.text,
          isPlain(entry),
          isEnabled(entry.rule),
          o.global,
        ],
        [o.inInputs, o.preventDefault, o.stopPropagation, o.capture],
        [o.timeout, o.within, o.ignoreModifiers],
      ].join()
      if (!groups.get(kind)?.push(entry)) groups.set(kind, [entry])
    }
    node.groups = [...groups.values()]
  }
  // Removal leaves the groups alone, or unbinding many would regroup them each time.
  for (const group of node.groups) while (group[0] && !group.at(-1)!.node) group.pop()
  return node.groups
}
