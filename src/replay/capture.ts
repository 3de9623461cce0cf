import {
  callbackOf,
  replayHintsOf,
  replayStatusOf,
  type Notice,
  type PluginHost,
} from '../keymap/plugin-host'
import { focusPath } from '../platform/dom'
import { isField, isPassword, isSecret } from '../platform/place'
import type { LayerData } from '../routing/bindings'
import type { Press } from '../routing/press'
import { isFiring, secretCallTest } from './calls'
import { copyJson, storeContext } from './codec'
import { createDirectory } from './directory'
import {
  FORMAT,
  MOST_EVENTS,
  VERSION,
  type Action,
  type StoredCall,
  type StoredEvent,
  type StoredRecording,
} from './format'
import { createKeyLog, type Redactable } from './key-log'
import { watchRenders } from './renders'
import type { ReplayOptions } from './replay-api'
import { createStateLog, modesOf, type RecordedState } from './state-log'
import { bindingName, createSetupLog } from './stored-setup'

/** The state that a recording would start from, if the events before this point were dropped. */
interface Checkpoint {
  readonly state: RecordedState
  readonly held: readonly Redactable[]
}

/** One event, and all that it set off. */
interface Item {
  readonly action: Redactable
  readonly timing: Pick<StoredEvent, 'time' | 'overdue'>
  /** Which condition was asked would tell which key an anonymous one was. */
  answers?: { readonly answer: [string, boolean]; readonly mayKeep: () => boolean }[]
  fired?: StoredCall[]
  renders?: boolean | undefined
  /** What its handlers did to layers, and to a palette or help sheet. */
  switches?: Action[]
  /** How things stood once all that was done. */
  after?: Checkpoint
}

/** A real timer fires late, and a replay must not fire it any sooner. */
function overdueAt(
  { environment: { timers } }: PluginHost,
  time: number,
): Pick<StoredEvent, 'overdue'> {
  const overdue = Math.min(...[...timers].map(({ due }) => due))
  return overdue <= time ? { overdue } : {}
}

function eventsOf({ action, timing, fired, renders, ...item }: Item): StoredEvent[] {
  const kept = action()
  const answers = item.answers?.filter(({ mayKeep }) => mayKeep()).map(({ answer }) => answer)
  const switches = item.switches?.map((change) => ({ ...change, ...timing })) ?? []
  if (!kept) return switches
  return [{ ...kept, ...timing, ...(answers?.length && { answers }), fired, renders }, ...switches]
}

/** Keeps a keymap's input from now on. Gives the function that ends that, and gives the recording. */
export function capture(
  host: PluginHost,
  { limit = MOST_EVENTS, keepTyping = false }: ReplayOptions,
): () => StoredRecording {
  const { registry, environment, dispatcher, effects } = host
  const status = replayStatusOf(host)
  const { dialogChannels } = replayHintsOf(host)
  const setup = createSetupLog(host)
  const startBindings = new Map(setup.changes()?.set.map((binding) => [binding.ref, binding]))
  const directory = createDirectory(host, {
    layers: () => registry.layers.byName,
    bindings: () => registry.all().map((binding) => [`${setup.refOf(binding)}`, binding]),
  })
  const keys = createKeyLog(host, directory, keepTyping)
  const isSecretCall = secretCallTest(host)
  const state = createStateLog(host, setup)
  const renders = watchRenders(host)
  const most = Math.min(limit, MOST_EVENTS)
  /** The presses that began during the recording. A replay has no others. */
  const presses = new WeakSet<Press>()
  /** The calls of the last item. Whether each one passes is known only once it has returned. */
  let running: [StoredCall, Press][] = []
  let items: Item[] = []
  let oldest = 0
  let [isComparisonQueued, isStopped] = [false, false]

  const checkpoint = (): Checkpoint => ({ state: state.current(), held: keys.held() })

  let start = checkpoint()
  let startTime = environment.now()

  function finishLastItem(): void {
    keys.noteCommands()
    for (const [call, { passed }] of running) if (passed) call.passed = true
    running = []
  }

  function add(action: Redactable | Action): void {
    const last = items.at(-1)
    // A system clock can be set back, but a recording's time cannot run backwards.
    const time = Math.max(environment.now(), last?.timing.time ?? startTime)
    finishLastItem()
    if (last) last.after = checkpoint()
    items.push({
      action: typeof action === 'function' ? action : (): Action => action,
      timing: { time, ...overdueAt(host, time) },
    })
    if (items.length - oldest > most) dropOldest()
  }

  function dropOldest(): void {
    const dropped = items[oldest++]!
    const action = dropped.action()
    if (action?.type === 'bindings') {
      for (const binding of action.set) startBindings.set(binding.ref, binding)
      for (const ref of action.removed) startBindings.delete(ref)
    }
    start = dropped.after!
    startTime = items[oldest]!.timing.time
    // Dropping from the front one by one would move the whole array each time.
    if (oldest >= most) [items, oldest] = [items.slice(oldest), 0]
  }

  /** Called before each input, and after a render, which is one change however many bindings it makes. */
  function addBindingChanges(): void {
    const changes = setup.changes()
    if (changes)
      add({ type: 'bindings', ...changes, ...(renders.isRendering() && { byRender: true }) })
  }

  function addBindingChangesSoon(): void {
    if (isComparisonQueued) return
    isComparisonQueued = true
    void Promise.resolve().then(() => {
      isComparisonQueued = false
      if (!isStopped && !dispatcher.isIn('replaying')) addBindingChanges()
    })
  }

  function addInput(...actions: (Redactable | Action)[]): void {
    if (actions[0]) addBindingChanges()
    actions.forEach(add)
  }

  const layerAction = (layer: LayerData, name: string): Action => ({
    type: 'layer',
    name,
    active: layer.active,
    front: layer.activatedAt === registry.layers.counter,
    ...(layer.removed ? { removed: true } : { options: setup.layer(layer) }),
    ...(effects.inHandler && { byHandler: true }),
  })

  /** Vim sends the text that comes with no key, as from an input method, as a signal's `text`. */
  function holdsTyping(data: unknown): boolean {
    const [focused] = focusPath()
    const hasText = typeof (data as { text?: unknown } | undefined)?.text === 'string'
    return isPassword(focused) || (hasText && !keepTyping && isField(focused))
  }

  function noteInput({ input }: Notice<'input'>): void {
    // A render after a secret key, as of a list of the rules that a password meets, would tell of it.
    if (input.type === 'down' && isSecret(input.keydown)) {
      renders.end()
      addBindingChanges()
    }
    if (input.type === 'signal') {
      if (dialogChannels.has(input.channel) || !holdsTyping(input.data))
        add({ ...input, data: copyJson(input.data) })
      // The keys that a recorder takes reach no binding.
    } else if (input.type !== 'press' || !dispatcher.isIn('recording'))
      addInput(...keys.note(input))
  }

  /** Notes what the app, the user or a timer did. A replayed handler does its own work again. */
  function noteCause(notice: Notice): void {
    if (notice.type === 'input') noteInput(notice)
    else if (notice.type === 'layer' && notice.layer.handle)
      add(layerAction(notice.layer, notice.layer.handle.name))
    else if (notice.type === 'context')
      add({ type: 'context', values: storeContext(notice.values) })
    else if (notice.type === 'configure') add({ type: 'configure', ...modesOf(host) })
    else if (notice.type === 'pause') add(notice)
    else if (notice.type === 'run')
      addInput({ ...notice, args: copyJson(notice.args), path: directory.store(notice.path) })
    else if (notice.type === 'timer') {
      const mayKeep = keys.testOfActiveKeys()
      if (mayKeep) addInput(() => (mayKeep() ? notice : undefined))
    }
  }

  function noteCall(notice: Notice<'phase'>): void {
    const { phase, press } = notice
    const { binding } = press.shortcut
    if (phase === 'onPress') {
      presses.add(press)
      keys.noteFired(press)
      // A palette or devtools ran a binding that has no id, so no `run` has been noted.
      if (!press.cursor && !effects.inHandler && binding.options.id === undefined) {
        const path = directory.store(press.keystroke.place.path)
        addInput({ type: 'run', id: '', binding: setup.refOf(binding), path })
      }
    }
    const last = items.at(-1)
    if (!last || !presses.has(press)) return
    if (phase === 'onPress' || callbackOf(binding, phase)) renders.noteCall(last)
    if (!isFiring(notice)) return
    const call: StoredCall = { binding: setup.refOf(binding), name: bindingName(binding) }
    if (phase !== 'onPress') call.phase = phase
    ;(last.fired ??= []).push(call)
    running.push([call, press])
  }

  function noteAnswer({ shortcut, event, holds }: Notice<'when'>): void {
    const last = items.at(-1)
    // Asking about `q Enter` at Enter would tell that a password ends in q.
    if (shortcut.steps[1] && dispatcher.state.pending?.keystroke.secret) return
    const mayKeep = keys.testOf(event, shortcut.text === 'Any')
    if (last && mayKeep)
      (last.answers ??= []).push({ answer: [directory.nameOf(shortcut), holds], mayKeep })
  }

  /** A handler that toggles a palette would do the opposite in a replay, if it was open at the start. */
  function noteSwitch(notice: Notice, item: Item): void {
    if (notice.type === 'layer' && notice.layer.handle)
      (item.switches ??= []).push(layerAction(notice.layer, notice.layer.handle.name))
    else if (notice.type === 'input' && notice.input.type === 'signal')
      if (dialogChannels.has(notice.input.channel)) (item.switches ??= []).push(notice.input)
  }

  function observer(notice: Notice): void {
    const isHidden = isSecretCall(notice)
    if (notice.type === 'binding') setup.setHidden(notice.binding, isHidden)
    if (isHidden || ('unchanged' in notice && notice.unchanged)) return
    if (!dispatcher.isIn('replaying')) note(notice)
    state.note(notice)
  }

  function note(notice: Notice): void {
    if (notice.type === 'binding') addBindingChangesSoon()
    if (notice.type === 'phase') noteCall(notice)
    else if (notice.type === 'when') noteAnswer(notice)
    else if (notice.type === 'resolution') keys.noteStep(notice.resolution)
    else if (!effects.inHandler) {
      if (/binding|layer|run/.test(notice.type)) renders.noteChange()
      noteCause(notice)
    } else if (items[0]) noteSwitch(notice, items.at(-1)!)
  }

  const stopObserving = host.observe(observer)
  status.recorders++
  return () => {
    stopObserving()
    isStopped = true
    status.recorders--
    renders.end()
    addBindingChanges()
    finishLastItem()
    const held = start.held.map((action): Item => ({ action, timing: { time: startTime } }))
    const events = [...held, ...items.slice(oldest)].flatMap(eventsOf)
    const end = Math.max(environment.now(), events.at(-1)?.time ?? startTime)
    const recording = {
      format: FORMAT,
      version: VERSION,
      duration: end - startTime,
      ...overdueAt(host, end),
      start: { time: startTime, ...start.state, bindings: [...startBindings.values()] },
      events: events.slice(-MOST_EVENTS),
    }
    return JSON.parse(JSON.stringify(recording))
  }
}
