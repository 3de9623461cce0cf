import type { Keymap, Phases } from '../index'
import { callbackOf, hostOf, type Notice, type Press } from '../keymap/plugin-host'
import {
  bindingName,
  createSetupLog,
  isMask,
  secretCallTest,
  type StoredBinding,
  type StoredLayer,
} from '../replay/index'

/** Something that a handler did to the keymap. A replay leaves that for the handler to do again. */
export type Effect =
  | { readonly type: 'layer'; readonly name: string; readonly active: boolean }
  | { readonly type: 'pause'; readonly paused: boolean }
  | { readonly type: 'run'; readonly id: string }
  | { readonly type: 'pass' }

export interface Call {
  /** The binding's name, as a recording has it. */
  readonly name: string
  /** Undefined for a plain function. */
  readonly phase: keyof Phases | undefined
  readonly effects: Effect[]
}

/** The calls that a keymap's handlers got over some time. */
export interface CallLog {
  readonly calls: readonly Call[]
  /** The keymap's layers and bindings, for a recording of version 1, which does not have them. */
  readonly layers: ReadonlyMap<string, StoredLayer>
  readonly bindings: readonly StoredBinding[]
}

/** Notes each call of a handler from now on. Gives the function that ends that. */
export function watchCalls(keymap: Keymap): () => CallLog {
  const host = hostOf(keymap)
  const setup = createSetupLog(host)
  const isSecretCall = secretCallTest(host)
  const layers = new Map(
    [...host.registry.layers.byName].map(([name, layer]) => [name, setup.layer(layer)]),
  )
  const bindings = new Map(setup.changes()?.set.map((binding) => [binding.ref, binding]))
  const calls: Call[] = []
  /** The presses that have not been released, and the call of each one's `onPress`. */
  const held = new Map<Press, Call | undefined>()

  function noteCall({ shortcut: { binding } }: Press, phase: keyof Phases): Call | undefined {
    if (!callbackOf(binding, phase) || isMask(binding)) return
    const ref = setup.refOf(binding)
    if (!bindings.has(ref)) bindings.set(ref, setup.binding(binding))
    const isPlain = typeof binding.handler === 'function'
    calls.push({ name: bindingName(binding), phase: isPlain ? undefined : phase, effects: [] })
    return calls.at(-1)
  }

  function observer(notice: Notice): void {
    if (isSecretCall(notice) || ('unchanged' in notice && notice.unchanged)) return
    for (const [press, call] of held)
      if (press.passed && held.delete(press)) call?.effects.push({ type: 'pass' })
    const effects = host.effects.inHandler ? calls.at(-1)?.effects : undefined
    if (notice.type === 'layer' && notice.layer.handle) {
      const { name } = notice.layer.handle
      if (!layers.has(name)) layers.set(name, setup.layer(notice.layer))
      effects?.push({ type: 'layer', name, active: notice.layer.active })
    }
    if (notice.type === 'pause') effects?.push(notice)
    if (notice.type === 'run') effects?.push({ type: 'run', id: notice.id })
    if (notice.type !== 'phase') return
    const { press, phase } = notice
    if (phase === 'onPress') held.set(press, noteCall(press, phase))
    else if (held.has(press)) noteCall(press, phase)
    if (phase === 'onRelease') held.delete(press)
  }

  const stopObserving = host.observe(observer)
  return () => {
    stopObserving()
    // The end of a replay releases whatever is held.
    for (const [press, call] of held)
      if (press.passed) call?.effects.push({ type: 'pass' })
      else noteCall(press, 'onRelease')
    held.clear()
    return { calls, layers, bindings: [...bindings.values()] }
  }
}
