// Which layers count for a key, and in what order.
import type { LayerData } from './bindings'

/** The elements that a key's event passes, innermost first. */
export type Path = readonly object[]

const OUTERMOST = 1e9

/** Whether a layer and all its ancestors are switched on. */
export const isActive = (layer: LayerData | undefined): boolean =>
  !layer || (layer.active && isActive(layer.parent))

export const priorityOf = (layer: LayerData | undefined): number =>
  layer ? (layer.priority ?? priorityOf(layer.parent)) : 0

/** The layer, or else its nearest ancestor, that has a target. */
export const nearestWithTarget = (layer: LayerData | undefined): LayerData | undefined =>
  layer && (layer.target === undefined ? nearestWithTarget(layer.parent) : layer)

/** The layer, or else its nearest ancestor, that is exclusive. */
export const nearestExclusive = (layer: LayerData | undefined): LayerData | undefined =>
  !layer || layer.exclusive ? layer : nearestExclusive(layer.parent)

/** A click activates a layer without moving the focus, so that kind of layer is on every path. */
export function isOnPath(layer: LayerData, path: Path): boolean {
  const owner = nearestWithTarget(layer)
  return !owner || owner.activateOn === 'pointer' || path.includes(owner.target!)
}

/** How far out on the path a target is. No target, or one off the path, is outermost. */
export function depthOf(target: object | null | undefined, path: Path): number {
  const depth = target ? path.indexOf(target) : -1
  return depth < 0 ? OUTERMOST : depth
}

const layerDepth = (layer: LayerData | undefined, path: Path): number =>
  layer ? Math.min(depthOf(layer.target, path), layerDepth(layer.parent, path)) : OUTERMOST

const activationsOf = (layer: LayerData | undefined): number[] =>
  layer ? [layer.activatedAt, ...activationsOf(layer.parent)].sort((a, b) => b - a) : []

/**
 * Negative if `a` became live after `b`. A layer counts its ancestors' activations as its own,
 * which puts a child ahead of its parent and still gives one total order.
 */
function byActivation(a: LayerData, b: LayerData): number {
  const [first, second] = [activationsOf(a), activationsOf(b)]
  const at = first.findIndex((activation, i) => activation !== second[i])
  return at < 0 ? second.length - first.length : (second[at] ?? 0) - first[at]!
}

/** The order of layers for one key. */
export interface LayerOrder {
  /** Negative if `a` comes before `b`. */
  compare(a: LayerData, b: LayerData): number
  /** The exclusive layer that hides this one, if any. */
  hiderOf(layer: LayerData): LayerData | undefined
}

/** Orders layers for a key that took `path`, given the exclusive layers that are switched on. */
export function layerOrder(exclusiveLayers: Iterable<LayerData>, path: Path = []): LayerOrder {
  const exclusives = [...exclusiveLayers]
    .filter((layer) => isActive(layer) && isOnPath(layer, path))
    .sort(byActivation)
  // A layer comes with an exclusive one if it was activated after it, or its element is inside.
  const comesWith = (exclusive: LayerData, layer: LayerData): boolean =>
    byActivation(layer, exclusive) <= 0 ||
    (layerDepth(exclusive, path) < OUTERMOST &&
      layerDepth(layer, path) < layerDepth(exclusive, path))

  function compare(a: LayerData, b: LayerData): number {
    if (a === b) return 0
    const priority = priorityOf(a)
    let order = priorityOf(b) - priority || +!a.serial - +!b.serial
    for (const exclusive of exclusives)
      if (priorityOf(exclusive) === priority)
        order ||= +comesWith(exclusive, b) - +comesWith(exclusive, a)
    return order || layerDepth(a, path) - layerDepth(b, path) || byActivation(a, b)
  }
  return {
    compare,
    hiderOf: (layer) => exclusives.find((exclusive) => compare(exclusive, layer) < 0),
  }
}
