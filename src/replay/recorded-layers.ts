// Keeps a keymap's layers as they were at each moment of a recording. A replay repeats no click, so
// a dialog that a click opened gets a stand-in, and one that a click closed is switched off.
import type { Keymap, PluginHost } from '../keymap/plugin-host'
import type { LayerOptions } from '../routing/binding-api'
import type { LayerData } from '../routing/bindings'
import type { LayerChange, StoredLayer, StoredRecording, StoredTarget } from './format'
import type { Overrides } from './overrides'

export interface RecordedLayers {
  /** `handlerRan` is false if a stand-in took the key, so that its handler changed nothing. */
  change(change: LayerChange, handlerRan: boolean): void
  /** Catches up with the layers that the app has made or removed. */
  sync(): void
  /** The layer that the recording means by a name: the app's, or else a stand-in. */
  get(name: string): LayerData | undefined
  all(): (readonly [name: string, layer: LayerData])[]
  /** An object to stand in for a recorded element. */
  element(target: StoredTarget): EventTarget | null | undefined
  removeStandIns(): void
}

const shapeOf = ({ parent, priority, exclusive, target }: StoredLayer = {}): string =>
  JSON.stringify([parent, priority, exclusive, target === undefined])

export function createRecordedLayers(
  keymap: Keymap,
  { registry: { layers } }: PluginHost,
  { start, events }: StoredRecording,
  overrides: Overrides,
): RecordedLayers {
  /** The layers that the recording has at this point. */
  const recorded = new Map(
    start.layers.map(([name, active, options]) => [name, { active, options }]),
  )
  const standIns = new Map<string, LayerData>()
  const elements = new Map<number, EventTarget>()
  /** The options that each name has anywhere in the recording. */
  const shapes = new Map(
    start.layers.map(([name, , options]) => [name, new Set([shapeOf(options)])]),
  )
  for (const event of events)
    if (event.type === 'layer') {
      if (!shapes.has(event.name)) shapes.set(event.name, new Set())
      if (!event.removed) shapes.get(event.name)!.add(shapeOf(event.options))
    }

  function element(target: StoredTarget): EventTarget | null | undefined {
    if (typeof target !== 'number') return target
    if (!elements.has(target)) elements.set(target, new EventTarget())
    return elements.get(target)
  }

  function optionsFor(layer: LayerData, stored: StoredLayer = {}): LayerOptions {
    const { priority, exclusive, target } = stored
    let parent = stored.parent === undefined ? undefined : get(stored.parent)
    // A damaged recording, or an app that nests them the other way round, would make a circle.
    for (let outer = parent; outer; outer = outer.parent) if (outer === layer) parent = undefined
    return { parent: parent?.handle, priority, exclusive, target: element(target) }
  }

  function shapeStandIn(layer: LayerData, stored: StoredLayer | undefined): void {
    // A layer that follows clicks is on the path of every key, and one that follows the focus is not.
    const activateOn = stored?.activateOn === 'pointer' ? 'pointer' : undefined
    keymap.layer(layer.handle!.name, { ...optionsFor(layer, stored), activateOn })
  }

  function get(name: string): LayerData | undefined {
    const [real, standIn, wanted] = [
      layers.byName.get(name),
      standIns.get(name),
      recorded.get(name),
    ]
    if (real || !wanted) return real
    if (standIn && !standIn.removed) return standIn
    // Under the same name, the app would get the stand-in when it makes the real one.
    const made = layers.byName.get(
      keymap.layer(`${name} (recorded)`, { active: wanted.active }).name,
    )!
    standIns.set(name, made)
    shapeStandIn(made, wanted.options)
    return made
  }

  function removeStandIn(name: string): void {
    const standIn = standIns.get(name)
    if (standIn && standIns.delete(name)) layers.remove(standIn)
  }

  /** Options that never change in the recording are the app's own business. */
  function switchReal(name: string, real: LayerData, front: boolean): void {
    const { active = false, options } = recorded.get(name) ?? {}
    const next = options && shapes.get(name)!.size > 1 ? optionsFor(real, options) : undefined
    const target = next?.target === undefined ? undefined : (real.target ?? next.target)
    overrides.layer(name, active, front, next && { ...next, target })
  }

  function apply(name: string, front: boolean): void {
    const [layer, wanted] = [get(name), recorded.get(name)]
    if (layer && layer === layers.byName.get(name)) switchReal(name, layer, front)
    else if (layer && wanted) {
      shapeStandIn(layer, wanted.options)
      layers.switch(layer, wanted.active, front ? undefined : layer.activatedAt)
    }
  }

  for (const [name] of start.layers) apply(name, true)

  return {
    change({ name, active, front, options, removed, byHandler }, handlerRan): void {
      const real = layers.byName.get(name)
      const comesOrGoes = removed || !recorded.has(name)
      if (removed) {
        recorded.delete(name)
        removeStandIn(name)
      } else recorded.set(name, { active, options })
      // A handler switches the app's layers again by itself, and that stays after the replay. But not
      // by moving the focus or clicking, which no layer follows during a replay.
      if (real && byHandler && handlerRan && !real.activateOn)
        if (!comesOrGoes || (real.active === active && shapes.get(name)!.size < 2)) return
      apply(name, front)
    },
    sync(): void {
      for (const name of shapes.keys()) {
        const real = layers.byName.get(name)
        if (!real) get(name)
        else if (standIns.has(name) || (real.active && !recorded.has(name))) {
          removeStandIn(name)
          if (real.active !== !!recorded.get(name)?.active) switchReal(name, real, true)
        }
      }
    },
    get,
    all: () => [...standIns, ...layers.byName],
    element,
    removeStandIns: () => [...standIns.keys()].forEach(removeStandIn),
  }
}
