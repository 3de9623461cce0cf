import { focusPath, isPassword } from '../../platform/place'
import { isIn, stateOf, type Core, type Trace } from '../core'
import { memo } from '../observable'
import type { ReplayOptions } from '../replay-api'
import { copyJson, storeContext } from './codec'
import { createDirectory } from './directory'
import {
  FORMAT,
  MOST_EVENTS,
  VERSION,
  type Happening,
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
  switches?: Happening[]
  readonly happening: Redactable
  readonly notes: Pick<StoredEvent, 'time' | 'overdue'>
  /** Which condition was asked would tell which key an anonymous one was. */
  answers?: { readonly answer: [string, boolean]; readonly isOpen: () => boolean }[]
  /** How things stood once all that the item set off was done. */
  after?: Checkpoint
}

const modesOf = (core: Core): Modes => ({
  platform: core.keyboard.platform,
  characterKeys: core.characterKeys,
})

/** A real timer fires late, and a replay must not fire it any sooner. */
function overdueAt({ timers }: Core, time: number): Pick<StoredEvent, 'overdue'> {
  const overdue = Math.min(...[...timers].map(({ due }) => due))
  return overdue <= time ? { overdue } : {}
}

/** Keeps a keymap's input from now on. Gives the function that ends that, and gives the recording. */
export function capture(
  core: Core,
  { limit = MOST_EVENTS, keepTyping = false }: ReplayOptions,
): () => StoredRecording {
  const directory = createDirectory(core)
  const keys = createKeyLog(directory, keepTyping)
  const remember = memo()
  const downs = new WeakMap<object, Redactable>()
  const most = Math.min(limit, MOST_EVENTS)
  let items: Item[] = []
  let oldest = 0

  const checkpoint = (): Checkpoint => ({
    state: remember(
      [core.version, core.context, core.keyboard.platform, stateOf(core).paused],
      () => ({
        ...modesOf(core),
        paused: stateOf(core).paused,
        context: storeContext(core.context),
        layers: [...core.layers]
          .sort(([, a], [, b]) => a.stamp - b.stamp)
          .map(([name, { active }]) => [name, active] as const),
      }),
    ),
    held: [...core.held.values()].flatMap((stroke) => downs.get(stroke) ?? []),
  })

  for (const keydown of core.held.values())
    downs.set(keydown, keys.note({ type: 'down', keydown })!)
  let start = checkpoint()
  let startTime = core.now()

  function add(happening: Redactable | Happening | undefined): void {
    if (!happening) return
    const last = items.at(-1)
    // A system clock can be set back, but a recording's time cannot run backwards.
    const time = Math.max(core.now(), last?.notes.time ?? startTime)
    const notes = { time, ...overdueAt(core, time) }
    if (last) last.after = checkpoint()
    items.push({
      happening: typeof happening === 'function' ? happening : (): Happening => happening,
      notes,
    })
    if (items.length - oldest <= most) return
    start = items[oldest++]!.after!
    startTime = items[oldest]!.notes.time
    // Dropping from the front one by one would move the whole array each time.
    if (oldest >= most) [items, oldest] = [items.slice(oldest), 0]
  }

  function toHappening(note: Trace): Redactable | Happening | undefined {
    if (note.type === 'input') {
      const { input } = note
      if (input.type === 'signal')
        return isPassword(focusPath()[0])
          ? undefined
          : { type: 'signal', channel: input.channel, data: copyJson(input.data) }
      // The keys that a recorder takes reach no binding.
      if (input.type === 'press' && isIn(core, 'recording')) return
      const happening = keys.note(input)
      if (input.type === 'down') downs.set(input.keydown, happening!)
      return happening
    }
    if (note.type === 'layer') {
      const { handle, active, stamp } = note.layer
      return handle && { type: 'layer', name: handle.name, active, front: stamp === core.counter }
    }
    if (note.type === 'context') return { type: 'context', values: storeContext(note.values) }
    if (note.type === 'configure') return { type: 'configure', ...modesOf(core) }
    if (note.type === 'run')
      return {
        type: 'run',
        id: note.id,
        args: copyJson(note.args),
        path: directory.store(note.path),
      }
    if (note.type === 'pause' || note.type === 'timer') return note
  }

  function tracer(note: Trace): void {
    if (isIn(core, 'replaying')) return
    const last = items.at(-1)
    if (note.type === 'phase') keys.disclose(note.press)
    else if (note.type === 'when' && last)
      (last.answers ??= []).push({
        answer: [directory.nameOf(note.entry), note.holds],
        isOpen: keys.opennessOf(note.event),
      })
    // What a handler does, it will do again when it is replayed.
    else if (!core.calling) add(toHappening(note))
    // But not by moving the focus or clicking, which no layer follows during a replay.
    else if (note.type === 'layer' && note.layer.activateOn && last)
      (last.switches ??= []).push(toHappening(note) as Happening)
  }

  core.tracers.add(tracer)
  core.taping = (core.taping ?? 0) + 1
  return () => {
    core.tracers.delete(tracer)
    core.taping!--
    const held = start.held.map((happening): Item => ({ happening, notes: { time: startTime } }))
    const events = [...held, ...items.slice(oldest)].flatMap((item) => {
      const kept = item.happening()
      const answers = item.answers?.filter(({ isOpen }) => isOpen()).map(({ answer }) => answer)
      const switches = item.switches?.map((change) => ({ ...change, ...item.notes })) ?? []
      if (!kept) return switches
      return [{ ...kept, ...item.notes, ...(answers?.length && { answers }) }, ...switches]
    })
    const end = Math.max(core.now(), events.at(-1)?.time ?? startTime)
    const recording = {
      format: FORMAT,
      version: VERSION,
      duration: end - startTime,
      ...overdueAt(core, end),
      start: { time: startTime, ...start.state },
      events: events.slice(-MOST_EVENTS),
    }
    return JSON.parse(JSON.stringify(recording))
  }
}
