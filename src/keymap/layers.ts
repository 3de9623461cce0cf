import { followFocus } from '../platform/listen'
import { depthOf, priorityOf } from '../routing/scope'
import { createBinder } from './binder'
import { branded } from './branded'
import { isIn, type Core, type LayerRecord } from './core'
import { batch, trace } from './operation'
import { disposeKey } from './disposable'
import type { Layer, LayerOptions } from './layer-api'
import { reconcile } from './offer'
import { checkChoice, checkTarget } from './options'
import { unbind } from './registry'

const LAYER = /* @__PURE__ */ branded('Layer')

export const createLayerRecord = (id: number): LayerRecord => ({
  id,
  active: true,
  stamp: id,
  rules: [],
  children: new Set(),
})

/** The layer of that name, made or changed as the options say. */
export function layerNamed(core: Core, name: string, options?: LayerOptions): Layer {
  if (core.disposed) throw new Error('The keymap is disposed.')
  if (typeof name !== 'string') throw new TypeError('A layer has a name, which is a string.')
  const existing = core.layers.get(name)
  if (existing && !options) return existing.handle!
  const record = existing ?? createLayerRecord(++core.counter)
  const { parent, priority, exclusive, target, activateOn } = {
    ...record,
    parent: record.parent?.handle,
    ...options,
  }
  const given = options?.active
  // `active: selection` may give null, and means off.
  const active = given === undefined ? given : !!given

  if (typeof given === 'function') throw new TypeError('active is true or false.')
  checkTarget(target)
  checkChoice('activateOn', activateOn, 'focus pointer')
  if (activateOn && target === undefined)
    throw new TypeError(`The layer "${name}" has activateOn, but no target.`)
  if (priority !== undefined && Number.isNaN(+priority))
    throw new TypeError(`priority is a number, not ${priority}.`)
  const above = parent && core.layers.get(parent.name)
  if (above?.handle !== parent)
    throw new TypeError(`The parent of "${name}" is not a layer of this keymap.`)
  for (let ancestor = above; ancestor; ancestor = ancestor.parent)
    if (ancestor === record) throw new TypeError(`The layer "${name}" cannot be inside itself.`)

  const next = { parent: above, priority, exclusive, target, activateOn }
  const same = (Object.keys(next) as (keyof typeof next)[]).every(
    (field) => record[field] === next[field],
  )
  if (active !== undefined) core.affirm?.({ type: 'layer', layer: record })
  if (existing && same && (active ?? record.active) === record.active) return existing.handle!
  return batch(core, () => {
    ;(record.parent ?? core.own).children.delete(record)
    ;(above ?? core.own).children.add(record)
    Object.assign(record, next)
    record.handle ??= createHandle(core, record, name)
    core.layers.set(name, record)
    if (activateOn === 'pointer') core.clickable.add(record)
    else core.clickable.delete(record)
    const on = active ?? (existing ? record.active : !activateOn)
    switchLayer(core, record, on, !record.active)
    record.unfollow?.()
    record.unfollow =
      activateOn === 'focus' && target
        ? followFocus(target as EventTarget, (inside) => follow(core, record, inside))
        : undefined
    return record.handle
  })
}

/** Switches a layer on or off. With `toFront`, it becomes the one that was activated last. */
export function switchLayer(core: Core, layer: LayerRecord, active: boolean, toFront = true): void {
  batch(core, () => {
    layer.active = active && !layer.gone
    if (layer.active && toFront) layer.stamp = ++core.counter
    if (layer.active && layer.exclusive) core.exclusives.add(layer)
    else core.exclusives.delete(layer)
    core.version++
    trace(core, { type: 'layer', layer })
    reconcile(core)
  })
}

/** A replay brings its own layer changes, so live focus and clicks make none. */
function follow(core: Core, layer: LayerRecord, active: boolean): void {
  if (layer.active !== active && !isIn(core, 'replaying')) switchLayer(core, layer, active)
}

/** A click that took `path` activates the layers around it, outermost first, and ends the others. */
export function followPointer(core: Core, path: readonly object[]): void {
  // The devtools panel must not change what fires.
  if (!core.clickable.size || path.some((node) => Symbol.for('keychart.panel') in node)) return
  const layers = [...core.clickable].sort(
    (a, b) => depthOf(b.target, path) - depthOf(a.target, path),
  )
  for (const layer of layers) follow(core, layer, path.includes(layer.target!))
}

export function disposeLayer(core: Core, layer: LayerRecord): void {
  if (layer.gone) return
  batch(core, () => {
    layer.gone = true
    for (const child of layer.children) disposeLayer(core, child)
    ;(layer.parent ?? core.own).children.delete(layer)
    if (layer.handle) core.layers.delete(layer.handle.name)
    core.clickable.delete(layer)
    layer.unfollow?.()
    switchLayer(core, layer, false)
    unbind(core, layer.rules)
  })
}

function createHandle(core: Core, record: LayerRecord, name: string): Layer {
  const dispose = (): void => disposeLayer(core, record)
  const deactivate = (layer: LayerRecord): void => {
    if (layer.active) switchLayer(core, layer, false)
    else core.affirm?.({ type: 'layer', layer })
  }
  return {
    __proto__: LAYER,
    ...createBinder(core, record),
    name,
    get parent(): Layer | undefined {
      return record.parent?.handle
    },
    get priority(): number {
      return priorityOf(record)
    },
    get exclusive(): boolean {
      return !!record.exclusive
    },
    get active(): boolean {
      return record.active
    },
    activate: (options) =>
      batch(core, () => {
        if (record.gone) return
        if (options?.only)
          for (const sibling of (record.parent ?? core.own).children)
            if (sibling !== record) deactivate(sibling)
        switchLayer(core, record, true)
      }),
    deactivate: () => deactivate(record),
    dispose,
    [disposeKey()]: dispose,
  } as Omit<Layer, typeof Symbol.dispose> as Layer
}
