import { targetOf, type RegistryView } from './blocked'
import { byRecency, isEnabled, isEnabledBy, type BindingData, type Shortcut } from './bindings'
import { isActive } from './layer-order'
import { waitsForLonger } from './precedence'
import { endOf, hasLonger, longerShortcuts } from './trie'

/** How one shortcut gets in the way of another. */
export type ConflictType =
  /** Same keys, layer and target, and neither has a `when`: only the later one ever fires. */
  | 'same-keys'
  /** The first is the start of the second, and so fires only after a wait. */
  | 'delayed'
  /** The first is the start of the second and does not wait, so the second never fires. */
  | 'unreachable'

type Placement = Pick<BindingData, 'layer' | 'options'>

/** Whether two bindings on the same keys would always be there together, so that one never fires. */
export const clashes = (a: Placement, b: Placement): boolean =>
  a.layer === b.layer &&
  a.options.target === b.options.target &&
  [a, b].every(({ options }) => options.target !== null && !options.when && isEnabledBy(options))

/** The conflicts in which a shortcut is the earlier one, or the shorter one. */
export function conflictsOf(
  registry: RegistryView,
  shortcut: Shortcut,
): (readonly [ConflictType, Shortcut])[] {
  const { binding } = shortcut
  const node = endOf(shortcut)!
  const same = node.ends.filter(
    (other) =>
      other.binding !== binding &&
      byRecency(other, shortcut) < 0 &&
      clashes(binding, other.binding) &&
      !shortcut.user?.when &&
      !other.user?.when,
  )
  const longer = (hasLonger(node) ? longerShortcuts(node) : [])
    .filter((other) => canMeet(binding, other.binding))
    .map((other) => ({ shortcut: other }))
  const type = waitsForLonger(registry, shortcut, longer) ? 'delayed' : 'unreachable'
  return [
    ...same.map((other) => ['same-keys', other] as const),
    ...longer.map((other) => [type, other.shortcut] as const),
  ]
}

/** Whether one key could reach both bindings. Two different elements count as apart. */
function canMeet(a: BindingData, b: BindingData): boolean {
  const [first, second] = [targetOf(a), targetOf(b)]
  return (
    isEnabled(a) &&
    isEnabled(b) &&
    (a.layer === b.layer || (isActive(a.layer) && isActive(b.layer))) &&
    (!first || !second || first === second)
  )
}
