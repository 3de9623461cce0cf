import { isEnabled, isPlain, type Entry } from './rule'
import type { Node } from './trie'

const placeOf = (entry: Entry): number => entry.rule.entries.indexOf(entry)

/** Every shortcut that goes on past a node: oldest binding first, and each in the order written. */
export function entriesBelow(node: Node): Entry[] {
  const nodes = new Set([node])
  for (const { edges } of nodes)
    edges?.forEach((children) => children.forEach((child) => nodes.add(child)))
  return [...nodes]
    .flatMap((at) => [...(at === node ? [] : at.ends), ...(at.parked?.entries.values() ?? [])])
    .sort((a, b) => a.rule.serial - b.rule.serial || placeOf(a) - placeOf(b))
}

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
