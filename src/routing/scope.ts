/** A layer, as routing sees it. The keymap's own bindings have one too. */
export interface Scope {
  /** 0 for the keymap's own. */
  readonly id: number
  parent?: Scope | undefined
  priority?: number | undefined
  exclusive?: boolean | undefined
  /** `null` is an element that is not there yet. */
  target?: object | null | undefined
  activateOn?: 'focus' | 'pointer' | undefined
  active: boolean
  /** When it was last activated, on a counter. */
  stamp: number
}

type Path = readonly object[]

const OUTERMOST = 1e9

export const isActive = (scope: Scope | undefined): boolean =>
  !scope || (scope.active && isActive(scope.parent))

export const priorityOf = (scope: Scope | undefined): number =>
  scope ? (scope.priority ?? priorityOf(scope.parent)) : 0

/** The layer, or else its nearest ancestor, that has a target. */
export const anchorOf = (scope: Scope | undefined): Scope | undefined =>
  scope && (scope.target === undefined ? anchorOf(scope.parent) : scope)

/** A click activates a layer without moving the focus, so that kind needs no place on the path. */
export function isOnPath(scope: Scope, path: Path): boolean {
  const anchor = anchorOf(scope)
  return !anchor || anchor.activateOn === 'pointer' || path.includes(anchor.target!)
}

/** How far out on the path a target is. */
export function depthOf(target: object | null | undefined, path: Path): number {
  const depth = target ? path.indexOf(target) : -1
  return depth < 0 ? OUTERMOST : depth
}

const scopeDepth = (scope: Scope | undefined, path: Path): number =>
  scope ? Math.min(depthOf(scope.target, path), scopeDepth(scope.parent, path)) : OUTERMOST

const stampsOf = (scope: Scope | undefined): number[] =>
  scope ? [scope.stamp, ...stampsOf(scope.parent)].sort((a, b) => b - a) : []

/**
 * Negative if `a` became live after `b`. A layer counts its ancestors' activations as its own,
 * which puts a child ahead of its parent and still gives one total order.
 */
function byActivation(a: Scope, b: Scope): number {
  const [first, second] = [stampsOf(a), stampsOf(b)]
  const at = first.findIndex((stamp, i) => stamp !== second[i])
  return at < 0 ? second.length - first.length : (second[at] ?? 0) - first[at]!
}

/** The order of layers for one key. */
export interface Order {
  /** Negative if `a` comes before `b`. */
  compare(a: Scope, b: Scope): number
  /** The exclusive layer that hides this one, if any. */
  hiderOf(scope: Scope): Scope | undefined
}

/** Orders layers for a key that took `path`, given the layers that are exclusive. */
export function orderOn(path: Path, exclusives: Iterable<Scope>): Order {
  const walls = [...exclusives].filter((wall) => isActive(wall) && isOnPath(wall, path))
  walls.sort(byActivation)
  const sidesWith = (wall: Scope, scope: Scope): boolean =>
    byActivation(scope, wall) <= 0 ||
    (scopeDepth(wall, path) < OUTERMOST && scopeDepth(scope, path) < scopeDepth(wall, path))

  function compare(a: Scope, b: Scope): number {
    if (a === b) return 0
    const priority = priorityOf(a)
    let order = priorityOf(b) - priority || +!a.id - +!b.id
    for (const wall of walls)
      if (priorityOf(wall) === priority) order ||= +sidesWith(wall, b) - +sidesWith(wall, a)
    return order || scopeDepth(a, path) - scopeDepth(b, path) || byActivation(a, b)
  }
  return { compare, hiderOf: (scope) => walls.find((wall) => compare(wall, scope) < 0) }
}
