import type { World } from './absence'
import { entriesBelow } from './below'
import { byRecency, isEnabled, type Entry, type Rule } from './rule'
import { anchorOf, isActive, orderOn } from './scope'
import { endOf, goesOn } from './trie'

/** How one shortcut gets in the way of another. */
export type ConflictType =
  /** Same keys, layer and target, and neither has a `when`: only the later one ever fires. */
  | 'same-keys'
  /** The first is the start of the second, and so fires only after a wait. */
  | 'delayed'
  /** The first is the start of the second and does not wait, so the second never fires. */
  | 'unreachable'

type Placed = Pick<Rule, 'scope' | 'options'>

/** Whether two bindings on the same keys leave no way to tell them apart. */
export const clashes = (a: Placed, b: Placed): boolean =>
  a.scope === b.scope &&
  a.options.target === b.options.target &&
  a.options.target !== null &&
  !a.options.when &&
  !b.options.when

/** The conflicts in which a shortcut is the earlier one, or the shorter one. */
export function conflictsOf(world: World, entry: Entry): (readonly [ConflictType, Entry])[] {
  const { rule } = entry
  const node = endOf(entry)!
  const same = node.ends.filter(
    (other) =>
      other.rule !== rule &&
      byRecency(other, entry) < 0 &&
      clashes(rule, other.rule) &&
      !entry.when &&
      !other.when,
  )
  const longer = goesOn(node) ? entriesBelow(node).filter((other) => canMeet(rule, other.rule)) : []
  const order = orderOn([], world.exclusives)
  const waits =
    !rule.options.eager && longer.some((other) => order.compare(other.rule.scope, rule.scope) <= 0)
  return [
    ...same.map((other) => ['same-keys', other] as const),
    ...longer.map((other) => [waits ? 'delayed' : 'unreachable', other] as const),
  ]
}

/** Whether one key could find both bindings there. Two different elements count as apart. */
function canMeet(a: Rule, b: Rule): boolean {
  const [first, second] = [a, b].map((rule) => rule.options.target ?? anchorOf(rule.scope)?.target)
  return (
    isEnabled(a) &&
    isEnabled(b) &&
    (a.scope === b.scope || (isActive(a.scope) && isActive(b.scope))) &&
    (!first || !second || first === second)
  )
}
