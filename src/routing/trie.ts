// The index of shortcuts: adding, removing and finding them. `Node` describes its shape.
import { modifierNames, modifiersOn, type Platform, type Step } from '../parser/step'
import { isCharacterShortcut, isEnabledBy, positionOf, type Node, type Shortcut } from './bindings'

/** Shared by all nodes where nothing ends, and so never added to. */
const NO_SHORTCUTS: Shortcut[] = []

export const createNode = (parent?: Node, mods = 0, keys: readonly string[] = []): Node => ({
  parent,
  depth: parent ? parent.depth + 1 : -1,
  mods,
  keys,
  loose: keys[0] === 'Any',
  ends: NO_SHORTCUTS,
  edges: parent ? undefined : new Map(),
  parked: undefined,
  groups: undefined,
})

/** The keys under which a step is filed: its ordinary keys, or else its modifiers. */
const labelsOf = ({ mods, keys }: Step): readonly string[] =>
  keys.length ? keys : modifierNames(mods)

/** Equal for all spellings of one shortcut, and seldom for two different ones. */
function hashOf({ steps }: Shortcut): number {
  let hash = 0
  for (let at = 0; at < steps.length; at++) {
    const { keys } = steps[at]!
    hash = Math.imul(hash, 131)
    for (let i = 0; i < keys.length; i++) hash += keys[i]!.charCodeAt(keys[i]!.length - 1)
  }
  return hash & 0x3fffffff
}

const isParked = ({ node, steps }: Shortcut): boolean => !!node && node.depth + 1 < steps.length

/** Whether any shortcut goes on past a node. */
export const hasLonger = (node: Node): boolean => !!(node.edges ?? node.parked?.shortcuts)?.size

/** The next steps from a node. The shortcuts that were parked there move on by one step. */
export function edgesOf(node: Node): Node['edges'] {
  const { parked } = node
  if (parked) {
    node.parked = undefined
    node.edges = new Map()
    for (const shortcut of parked.shortcuts.values()) insert(node, shortcut, parked.platform)
  }
  return node.edges
}

const hasAll = (keys: readonly string[], wanted: readonly string[]): boolean =>
  wanted.every((key) => keys.includes(key))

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

/** The node where these steps end, if any shortcut goes that way. */
export function find(root: Node, steps: readonly Step[], platform: Platform): Node | undefined {
  let node: Node | undefined = root
  for (const step of steps) node &&= childOf(node, modifiersOn(step, platform), step.keys)
  return node
}

/** Adds a shortcut below a node that is on its way. Says whether another has the same keys. */
export function insert(node: Node, shortcut: Shortcut, platform: Platform): boolean {
  const { steps } = shortcut
  while (node.depth + 1 < steps.length) {
    node.groups = undefined
    if (!node.edges) {
      const { shortcuts } = (node.parked ??= { shortcuts: new Map(), platform })
      const hash = hashOf(shortcut)
      // Two shortcuts with one hash may have the same keys, so both go on until they part or end.
      if (!shortcuts.has(hash) && node.parked.platform === platform) {
        shortcuts.set(hash, shortcut)
        shortcut.node = node
        return false
      }
    }
    const step = steps[node.depth + 1]!
    const mods = modifiersOn(step, platform)
    node = childOf(node, mods, step.keys) ?? addChild(node, mods, step.keys)
    if (shortcut.binding.options.ignoreModifiers) node.loose = true
  }
  shortcut.node = node
  // A push would reserve room for many shortcuts, and most nodes only ever have one.
  if (node.ends.length) return !!node.ends.push(shortcut)
  node.ends = [shortcut]
  return false
}

/** Brings what the nodes above a shortcut have cached in line with its binding's new options. */
export function refresh({ node, binding }: Shortcut): void {
  for (; node; node = node.parent) {
    node.groups = undefined
    if (binding.options.ignoreModifiers) node.loose = true
  }
}

/** Takes a shortcut out of the index, with the nodes that only it needed. */
export function remove(shortcut: Shortcut): void {
  let { node } = shortcut
  if (!node) return
  if (isParked(shortcut)) node.parked!.shortcuts.delete(hashOf(shortcut))
  else node.ends.splice(node.ends.indexOf(shortcut), 1)
  shortcut.node = undefined
  for (; node.parent && !node.ends.length && !hasLonger(node); node = node.parent) {
    const edges = node.parent.edges!
    for (const label of labelsOf(node)) {
      const siblings = edges.get(label)!
      siblings.splice(siblings.indexOf(node), 1)
      if (!siblings.length) edges.delete(label)
    }
  }
}

/** The node of a shortcut's last step, or undefined once it is removed. */
export function endOf(shortcut: Shortcut): Node | undefined {
  while (isParked(shortcut)) edgesOf(shortcut.node!)
  return shortcut.node
}

/** Every shortcut that goes on past a node: oldest binding first, and each in the order written. */
export function longerShortcuts(node: Node): Shortcut[] {
  const nodes = new Set([node])
  for (const { edges } of nodes)
    edges?.forEach((children) => children.forEach((child) => nodes.add(child)))
  return [...nodes]
    .flatMap((at) => [...(at === node ? [] : at.ends), ...(at.parked?.shortcuts.values() ?? [])])
    .sort((a, b) => a.binding.serial - b.binding.serial || positionOf(a) - positionOf(b))
}

/**
 * The shortcuts that go on past a node, in groups whose members differ only in `when`. One member
 * can stand for its group, so a prefix costs the same however many bindings share it.
 */
export function longerGroups(node: Node): Shortcut[][] {
  if (!node.groups) {
    const groups = new Map<string, Shortcut[]>()
    for (const shortcut of longerShortcuts(node)) {
      const key = groupKey(shortcut)
      if (!groups.get(key)?.push(shortcut)) groups.set(key, [shortcut])
    }
    node.groups = [...groups.values()]
  }
  // `remove` leaves the groups alone, or unbinding many shortcuts would regroup them each time.
  for (const group of node.groups) while (group[0] && !group.at(-1)!.node) group.pop()
  return node.groups
}

/** All that routing reads of a shortcut while its sequence is pending. A new such option goes here. */
function groupKey(shortcut: Shortcut): string {
  const { binding } = shortcut
  const { options } = binding
  const isUnique =
    options.target !== undefined || options.ordered || typeof options.preventDefault === 'function'
  return [
    isUnique && binding.serial + shortcut.text,
    binding.layer.serial,
    !binding.handler,
    isEnabledBy(options),
    isCharacterShortcut(shortcut),
    options.global,
    options.inInputs,
    options.inDialogs,
    shortcut.user?.preventDefault ?? options.preventDefault,
    options.stopPropagation,
    options.capture,
    options.timeout,
    options.within,
    options.ignoreModifiers,
  ].join()
}
