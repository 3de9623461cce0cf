import { focusPath } from '../platform/dom'
import { isPassword } from '../platform/place'
import { memo, replayStatusOf, type Notice, type PluginHost } from '../keymap/plugin-host'
import type { ReplayOptions } from './replay-api'
import { copyJson, storeContext } from './codec'
import { createDirectory } from './directory'
import {
  FORMAT,
  MOST_EVENTS,
  VERSION,
  type Action,
  type Modes,
  type Start,
  type StoredEvent,
  type StoredRecording,
} from './format'
import { createKeyLog, type Redactable } from './key-log'

/** The state that a recording would start from, if the events before this point were dropped. */
interface Checkpoint {
  readonly state: Omit<Start, 'time'>
  readonly held: readonly Redactable[]
}

interface Item {
  /** The layers that followed the focus or a click while its handlers ran. */
  switches?: Action[]
  readonly action: Redactable
  readonly notes: Pick<StoredEvent, 'time' | 'overdue'>
  /** Which condition was asked would tell which key an anonymous one was. */
  answers?: { readonly answer: [string, boolean]; readonly isOpen: () => boolean }[]
  /** How things stood once all that the item set off was done. */
  after?: Checkpoint
}

const modesOf = ({ environment: { platform, characterKeys } }: PluginHost): Modes => ({
  platform,
  characterKeys,
})

/** A real timer fires late, and a replay must not fire it any sooner. */
function overdueAt(
  { environment: { timers } }: PluginHost,
  time: number,
): Pick<StoredEvent, 'overdue'> {
  const overdue = Math.min(...[...timers].map(({ due }) => due))
  return overdue <= time ? { overdue } : {}
}

/** Keeps a keymap's input from now on. Gives the function that ends that, and gives the recording. */
export function capture(
  host: PluginHost,
  { limit = MOST_EVENTS, keepTyping = false }: ReplayOptions,
): () => StoredRecording {
  const { registry, environment, heldKeys, dispatcher, effects } = host
  const status = replayStatusOf(host)
  const directory = createDirectory(host)
  const keys = createKeyLog(directory, keepTyping)
  const remember = memo()
  const downs = new WeakMap<object, Redactable>()
  const most = Math.min(limit, MOST_EVENTS)
  let items: Item[] = []
  let oldest = 0

  const checkpoint = (): Checkpoint => ({
    state: remember(
      [registry.version, environment.context, environment.platform, dispatcher.state.paused],
      () => ({
        ...modesOf(host),
        paused: dispatcher.state.paused,
        context: storeContext(environment.context),
        layers: [...registry.layers.byName]
          .sort(([, a], [, b]) => a.activatedAt - b.activatedAt)
          .map(([name, { active }]) => [name, active] as const),
      }),
    ),
    held: heldKeys.all().flatMap((key) => downs.get(key) ?? []),
  })

  for (const keydown of heldKeys.all()) downs.set(keydown, keys.note({ type: 'down', keydown })!)
  let start = checkpoint()
  let startTime = environment.now()

  function add(action: Redactable | Action | undefined): void {
    if (!action) return
    const last = items.at(-1)
    // A system clock can be set back, but a recording's time cannot run backwards.
    const time = Math.max(environment.now(), last?.notes.time ?? startTime)
    const notes = { time, ...overdueAt(host, time) }
    if (last) last.after = checkpoint()
    items.push({
      action: typeof action === 'function' ? action : (): Action => action,
      notes,
    })
    if (items.length - oldest <= most) return
    start = items[oldest++]!.after!
    startTime = items[oldest]!.notes.time
    // Dropping from the front one by one would move the whole array each time.
    if (oldest >= most) [items, oldest] = [items.slice(oldest), 0]
  }

  function toAction(notice: Notice): Redactable | Action | undefined {
    if (notice.type === 'input') {
      const { input } = notice
      if (input.type === 'signal')
        return isPassword(focusPath()[0])
          ? undefined
          : { type: 'signal', channel: input.channel, data: copyJson(input.data) }
      // The keys that a recorder takes reach no binding.
      if (input.type === 'press' && dispatcher.isIn('recording')) return
      const action = keys.note(input)
      if (input.type === 'down') downs.set(input.keydown, action!)
      return action
    }
    if (notice.type === 'layer') {
      const { handle, active, activatedAt } = notice.layer
      return (
        handle && {
          type: 'layer',
          name: handle.name,
          active,
          front: activatedAt === registry.layers.counter,
        }
      )
    }
    if (notice.type === 'context') return { type: 'context', values: storeContext(notice.values) }
    if (notice.type === 'configure') return { type: 'configure', ...modesOf(host) }
    if (notice.type === 'run')
      return {
        type: 'run',
        id: notice.id,
        args: copyJson(notice.args),
        path: directory.store(notice.path),
      }
    if (notice.type === 'pause' || notice.type === 'timer') return notice
  }

  function observer(notice: Notice): void {
    if (dispatcher.isIn('replaying') || ('unchanged' in notice && notice.unchanged)) return
    const last = items.at(-1)
    if (notice.type === 'phase') keys.disclose(notice.press)
    else if (notice.type === 'when' && last)
      (last.answers ??= []).push({
        answer: [directory.nameOf(notice.shortcut), notice.holds],
        isOpen: keys.opennessOf(notice.event),
      })
    // What a handler does, it will do again when it is replayed.
    else if (!effects.inHandler) add(toAction(notice))
    // But not by moving the focus or clicking, which no layer follows during a replay.
    else if (notice.type === 'layer' && notice.layer.activateOn && last)
      (last.switches ??= []).push(toAction(notice) as Action)
  }

  const stopObserving = host.observe(observer)
  status.recorders++
  return () => {
    stopObserving()
    status.recorders--
    const held = start.held.map((action): Item => ({ action, notes: { time: startTime } }))
    const events = [...held, ...items.slice(oldest)].flatMap((item) => {
      const kept = item.action()
      const answers = item.answers?.filter(({ isOpen }) => isOpen()).map(({ answer }) => answer)
      const switches = item.switches?.map((change) => ({ ...change, ...item.notes })) ?? []
      if (!kept) return switches
      return [{ ...kept, ...item.notes, ...(answers?.length && { answers }) }, ...switches]
    })
    const end = Math.max(environment.now(), events.at(-1)?.time ?? startTime)
    const recording = {
      format: FORMAT,
      version: VERSION,
      duration: end - startTime,
      ...overdueAt(host, end),
      start: { time: startTime, ...start.state },
      events: events.slice(-MOST_EVENTS),
    }
    return JSON.parse(JSON.stringify(recording))
  }
}
