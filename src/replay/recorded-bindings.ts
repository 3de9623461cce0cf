// Keeps a keymap's bindings as they were at each moment of a recording. One that was gone or disabled
// is disabled, and one that a click brought gets a stand-in, which takes its keys and does nothing.
// A binding that the recording knows nothing of is left alone.
import { groupBy, MASK_LAYER, type PluginHost } from '../keymap/plugin-host'
import type { BindingOptions, Match } from '../routing/binding-api'
import type { BindingData } from '../routing/bindings'
import { nearestExclusive } from '../routing/layer-order'
import { RENDER_MS } from './calls'
import {
  ROUTING_OPTIONS,
  type BindingsChange,
  type StoredBinding,
  type StoredRecording,
} from './format'
import { createRecordedKeys } from './recorded-keys'
import type { RecordedLayers } from './recorded-layers'
import { bindingName, differ, isMask, restoreOptions, storedBindingsOf } from './stored-setup'

export interface RecordedBindings {
  change(change: BindingsChange & { readonly time: number }): void
  /** Call it before an event whose handlers were followed by a render. */
  beginRender(): void
  /** Brings the keymap in line with the recording. It costs nothing while neither has changed. */
  sync(): void
  /** The app's binding, or the stand-in, for each number of the recording. */
  readonly byRef: ReadonlyMap<number, BindingData>
  /** Counts the changes of `byRef`. */
  version(): number
  isStandIn(binding: BindingData): boolean
  /** Whether a binding is the one that the recording has under this number and name. */
  is(binding: BindingData, ref: number, name: string): boolean
  restore(): void
}

type OptionName = (typeof ROUTING_OPTIONS)[number]

/** `passes` says whether the handler that a stand-in replaces passed the present key on. */
export function createRecordedBindings(
  host: PluginHost,
  recording: StoredRecording,
  layers: RecordedLayers,
  passes: (ref: number) => boolean,
): RecordedBindings {
  const { registry } = host
  const history = storedBindingsOf(recording)
  const byName = groupBy(history, ({ name }) => name)
  /** The bindings that the recording has at this point, and those that it has had so far. */
  const recorded = new Map(recording.start.bindings!.map((stored) => [stored.ref, stored]))
  const seen = new Set(recorded.keys())
  const permanent = new Set(recorded.keys())
  for (const event of recording.events)
    if (event.type === 'bindings') for (const ref of event.removed) permanent.delete(ref)

  const byRef = new Map<number, BindingData>()
  /** The recorded binding that each of the app's has been taken for, under its present name. */
  const takenFor = new WeakMap<BindingData, StoredBinding>()
  const standIns = new WeakMap<BindingData, StoredBinding>()
  const overridden = new Map<BindingData, { json: string; options: BindingOptions }>()
  const switched = new Map<string, OptionName[]>()
  const userKeys = createRecordedKeys(host, history)
  /** By `ref`: the newest `serial` in the app before the handler whose render brought that binding. */
  const renderedAfter = new Map<number, number>()
  /** The render that is under way, and the time of its last change to the bindings. */
  let render: { readonly afterSerial: number; changedAt?: number } | undefined
  let [version, syncedAt] = [0, -1]

  /** The recorded options that hold over the app's: those that were switched, and `enabled: false`. */
  function optionsInForce({ name, options }: StoredBinding): BindingOptions {
    if (!switched.has(name))
      switched.set(
        name,
        ROUTING_OPTIONS.filter((one) => differ(byName.get(name)!, (state) => state.options?.[one])),
      )
    const values = { enabled: true, ...restoreOptions(options) }
    const names = [...switched.get(name)!, ...(values.enabled ? [] : (['enabled'] as const))]
    return Object.fromEntries(names.map((one) => [one, values[one]]))
  }

  function override(binding: BindingData, changes: BindingOptions): void {
    const json = JSON.stringify(changes)
    const last = overridden.get(binding)
    if (last ? last.json === json && last.options === binding.options : json === '{}') return
    registry.overrideOptions(binding, changes)
    overridden.set(binding, { json, options: binding.options })
  }

  function placeStandIn(stored: StoredBinding): void {
    const { ref, phases } = stored
    const layer = stored.layer === undefined ? registry.layers.own : layers.get(stored.layer)
    const existing = byRef.get(ref)
    if (!layer || (existing && standIns.get(existing) === stored)) return
    // A binding that was there throughout is missing since the app's code differs, and not for want
    // of a click. Its keys go to whatever has them now.
    if (permanent.has(ref) && !nearestExclusive(layer) && stored.layer !== MASK_LAYER) return
    const keys = stored.userKeys?.map(({ key }) => key) ?? stored.keys
    const options: BindingOptions = {
      ...Object.fromEntries(ROUTING_OPTIONS.map((one) => [one, undefined])),
      enabled: true,
      ...restoreOptions(stored.options),
      target: layers.element(stored.target),
      when: stored.when && ((): boolean => true),
      onConflict: 'allow',
    }
    const onPress = (_: unknown, match: Match): void => void (passes(ref) && match.pass())
    const handler = phases
      ? { ...Object.fromEntries(phases.map((phase) => [phase, (): void => {}])), onPress }
      : onPress
    if (existing) registry.update(existing, { ...options, keys })
    else byRef.set(ref, registry.bind(layer, keys, handler, options))
    standIns.set(byRef.get(ref)!, stored)
  }

  /** Pairs each recorded binding with one of the app's that has its name, oldest first. */
  function pair(own: readonly BindingData[]): void {
    // A handler may give a binding another id or other keys. The recording has it as a new one then.
    for (const binding of own)
      if (takenFor.get(binding)?.name !== bindingName(binding)) takenFor.delete(binding)
    for (const [ref, binding] of byRef) {
      const name = recorded.get(ref)?.name
      const isStandIn = standIns.has(binding)
      if (binding.removed || name === undefined || (!isStandIn && name !== bindingName(binding))) {
        byRef.delete(ref)
        if (isStandIn) registry.unbind([binding])
      }
    }
    const paired = new Set(byRef.values())
    const free = groupBy(
      own.filter((binding) => !paired.has(binding)),
      bindingName,
    )
    for (const stored of recorded.values()) {
      const current = byRef.get(stored.ref)
      if (current && !standIns.has(current)) continue
      const candidates = free.get(stored.name) ?? []
      // One that was paired before is still here since the replay did not leave its screen. It can
      // serve when that screen comes back, but not for another screen's binding of the same keys.
      // A render may also replace a binding that it has just made, as StrictMode or a redirect does.
      // If the app is ahead of the recording, its last binding has been taken for the first one.
      const binding =
        candidates.find((one) => !takenFor.has(one)) ??
        candidates.find(({ serial }) => serial > (renderedAfter.get(stored.ref) ?? Infinity)) ??
        candidates.find((one) => takenFor.get(one)!.code === stored.code)
      if (!binding) placeStandIn(stored)
      else {
        if (current) registry.unbind([current])
        candidates.splice(candidates.indexOf(binding), 1)
        takenFor.set(binding, stored)
        byRef.set(stored.ref, binding)
      }
    }
  }

  function sync(): void {
    if (syncedAt === registry.version) return
    layers.sync()
    const own = registry.all().filter((binding) => binding.handler && !standIns.has(binding))
    pair(own)
    const storedOf = new Map([...byRef].map(([ref, binding]) => [binding, recorded.get(ref)!]))
    for (const binding of own) {
      const stored = storedOf.get(binding)
      const isAbsent = (): boolean =>
        takenFor.has(binding) ||
        isMask(binding) ||
        !!byName.get(bindingName(binding))?.some(({ ref }) => !seen.has(ref))
      override(binding, stored ? optionsInForce(stored) : isAbsent() ? { enabled: false } : {})
    }
    userKeys.sync(recorded.values())
    version++
    syncedAt = registry.version
  }

  return {
    beginRender(): void {
      render = { afterSerial: registry.all().at(-1)?.serial ?? 0 }
    },
    change({ set, removed, byRender, time }): void {
      // After a pause, a change may be another screen that the Back button or a timer brought.
      if (!byRender || time - (render?.changedAt ?? time) >= RENDER_MS) render = undefined
      if (render) render.changedAt = time
      for (const ref of removed) recorded.delete(ref)
      for (const stored of set) {
        if (render && !seen.has(stored.ref)) renderedAfter.set(stored.ref, render.afterSerial)
        recorded.set(stored.ref, stored)
        seen.add(stored.ref)
      }
      syncedAt = -1
      sync()
    },
    sync,
    byRef,
    version: () => version,
    isStandIn: (binding) => standIns.has(binding),
    // A handler may make a binding and run it, before either side has given it a number.
    is: (binding, ref, name) =>
      seen.has(ref) ? byRef.get(ref) === binding : bindingName(binding) === name,
    restore(): void {
      registry.unbind([...byRef.values()].filter((binding) => standIns.has(binding)))
      for (const binding of overridden.keys()) registry.overrideOptions(binding, {})
      userKeys.restore()
    },
  }
}
