import type { Binding, Phases } from '../../keymap/binding-api'
import { coreOf, type BindingRecord, type LayerRecord, type Trace } from '../../keymap/core'
import type { Keymap } from '../../keymap/keymap-api'
import type { LayerOptions } from '../../keymap/layer-api'
import { allRecords } from '../../keymap/registry'
import { ALT, CONTROL, META } from '../../parser/step'
import type { Press } from '../../routing/press'
import type { Stroke } from '../../routing/stroke'
import { standingOf, type Standing } from './survey'

export { readRecording } from '../../keymap/replay/read-recording'

/** Something that a handler did to the keymap. A recording leaves it out, for the handler to redo. */
export type Effect =
  | { readonly type: 'layer'; readonly name: string; readonly active: boolean }
  | { readonly type: 'pause'; readonly paused: boolean }
  | { readonly type: 'run'; readonly id: string }
  | { readonly type: 'pass' }

export interface Call {
  readonly binding: Binding
  /** Undefined for a plain function. */
  readonly phase: keyof Phases | undefined
  readonly effects: Effect[]
}

export interface LayerPlan extends Omit<LayerOptions, 'parent' | 'active'> {
  readonly name: string
  readonly parent: string | undefined
}

/** A keymap's layers and bindings, and the calls that its handlers got over some time. */
export interface CallLog {
  /** Parents first. */
  readonly layers: readonly LayerPlan[]
  readonly bindings: readonly Standing[]
  readonly calls: readonly Call[]
}

/** A recording keeps such a key anonymous, and so it will fire nothing there. */
const typesPassword = ({ key, place }: Stroke): boolean =>
  !!place?.secret && key.printable && (!(key.mods & (CONTROL | META)) || !!(key.mods & ALT))

/** Notes each call of a handler from now on. Gives the function that ends that. */
export function watchCalls(keymap: Keymap): () => CallLog {
  const core = coreOf(keymap)
  const layers = new Map<string, LayerPlan>()
  const bindings = new Map<BindingRecord, Standing>()
  const calls: Call[] = []
  const open = new Map<Press, Call | undefined>()

  function noteLayer({
    handle,
    parent,
    priority,
    exclusive,
    target,
    activateOn,
  }: LayerRecord): void {
    if (parent) noteLayer(parent)
    if (!handle || layers.has(handle.name)) return
    const [name, plan] = [handle.name, { priority, exclusive, target: target as EventTarget }]
    layers.set(name, { ...plan, name, activateOn, parent: parent?.handle!.name })
  }

  function noteBinding(record: BindingRecord): Standing {
    noteLayer(record.scope)
    if (!bindings.has(record)) bindings.set(record, standingOf(core, record))
    return bindings.get(record)!
  }

  function noteCall(press: Press, phase: keyof Phases): Call | undefined {
    const { binding, phases } = noteBinding(press.entry.rule as BindingRecord)
    if (!(phases ?? ['onPress', 'onRepeat']).includes(phase)) return
    calls.push({ binding, phase: phases && phase, effects: [] })
    return calls.at(-1)
  }

  function tracer(trace: Trace): void {
    for (const [press, call] of open)
      if (press.passed && open.delete(press)) call?.effects.push({ type: 'pass' })
    const effects = core.calling ? calls.at(-1)?.effects : undefined
    if (trace.type === 'layer' && trace.layer.handle) {
      noteLayer(trace.layer)
      effects?.push({ type: 'layer', name: trace.layer.handle.name, active: trace.layer.active })
    }
    if (trace.type === 'pause') effects?.push(trace)
    if (trace.type === 'run') effects?.push({ type: 'run', id: trace.id })
    if (trace.type !== 'phase') return
    const { press, phase } = trace
    if (phase === 'onPress' && !press.strokes.some(typesPassword))
      open.set(press, noteCall(press, phase))
    else if (open.has(press)) noteCall(press, phase)
    if (phase === 'onRelease') open.delete(press)
  }

  core.layers.forEach(noteLayer)
  allRecords(core).forEach(noteBinding)
  core.tracers.add(tracer)
  return () => {
    core.tracers.delete(tracer)
    // The end of a replay releases whatever is held.
    for (const [press, call] of open)
      if (press.passed) call?.effects.push({ type: 'pass' })
      else noteCall(press, 'onRelease')
    const inOrder = [...bindings].sort(([a], [b]) => a.serial - b.serial)
    return { layers: [...layers.values()], bindings: inOrder.map(([, one]) => one), calls }
  }
}
