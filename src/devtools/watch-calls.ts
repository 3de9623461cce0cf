import type { Binding, Keymap, LayerOptions, Phases } from '../index'
import {
  hostOf,
  keysOf,
  mayType,
  type BindingData,
  type HeldKey,
  type LayerData,
  type Notice,
  type Press,
} from '../keymap/plugin-host'
import { statusOf, type BindingStatus } from './binding-status'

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
  readonly bindings: readonly BindingStatus[]
  readonly calls: readonly Call[]
}

/** A recording keeps such a key anonymous, and so it will fire nothing there. */
const typesPassword = ({ key, place }: HeldKey): boolean => !!place?.secret && mayType(key)

/** Notes each call of a handler from now on. Gives the function that ends that. */
export function watchCalls(keymap: Keymap): () => CallLog {
  const host = hostOf(keymap)
  const layers = new Map<string, LayerPlan>()
  const bindings = new Map<BindingData, BindingStatus>()
  const calls: Call[] = []
  const open = new Map<Press, Call | undefined>()

  function noteLayer({ handle, parent, priority, exclusive, target, activateOn }: LayerData): void {
    if (parent) noteLayer(parent)
    if (!handle || layers.has(handle.name)) return
    const [name, plan] = [handle.name, { priority, exclusive, target }]
    layers.set(name, { ...plan, name, activateOn, parent: parent?.handle!.name })
  }

  function noteBinding(data: BindingData): BindingStatus {
    noteLayer(data.layer)
    if (!bindings.has(data)) bindings.set(data, statusOf(host, data))
    return bindings.get(data)!
  }

  function noteCall(press: Press, phase: keyof Phases): Call | undefined {
    const { binding, phases } = noteBinding(press.shortcut.binding)
    if (!(phases ?? ['onPress', 'onRepeat']).includes(phase)) return
    calls.push({ binding, phase: phases && phase, effects: [] })
    return calls.at(-1)
  }

  function observer(notice: Notice): void {
    if ('unchanged' in notice && notice.unchanged) return
    for (const [press, call] of open)
      if (press.passed && open.delete(press)) call?.effects.push({ type: 'pass' })
    const effects = host.effects.inHandler ? calls.at(-1)?.effects : undefined
    if (notice.type === 'layer' && notice.layer.handle) {
      noteLayer(notice.layer)
      effects?.push({ type: 'layer', name: notice.layer.handle.name, active: notice.layer.active })
    }
    if (notice.type === 'pause') effects?.push(notice)
    if (notice.type === 'run') effects?.push({ type: 'run', id: notice.id })
    if (notice.type !== 'phase') return
    const { press, phase } = notice
    if (phase === 'onPress' && !keysOf(press).some(typesPassword))
      open.set(press, noteCall(press, phase))
    else if (open.has(press)) noteCall(press, phase)
    if (phase === 'onRelease') open.delete(press)
  }

  host.registry.layers.byName.forEach(noteLayer)
  host.registry
    .all()
    .filter(({ handler }) => handler)
    .forEach(noteBinding)
  const stopObserving = host.observe(observer)
  return () => {
    stopObserving()
    // The end of a replay releases whatever is held.
    for (const [press, call] of open)
      if (press.passed) call?.effects.push({ type: 'pass' })
      else noteCall(press, 'onRelease')
    const inOrder = [...bindings].sort(([a], [b]) => a.serial - b.serial)
    return { layers: [...layers.values()], bindings: inOrder.map(([, one]) => one), calls }
  }
}
