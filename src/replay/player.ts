import { hostOf, type Input, type Keymap, type Notice } from '../keymap/plugin-host'
import { ALT_GRAPH } from '../parser/reading'
import { stepText } from '../parser/step'
import { standIn, type KeyEventLike } from '../platform/key-event'
import type { BindingData } from '../routing/bindings'
import type { HeldKey } from '../routing/keystroke'
import { restoreKey, restorePlace, storeEvent } from './codec'
import { setOpenDialogs } from './dialogs'
import { createComparison } from './differences'
import { createDirectory, versionOneNaming } from './directory'
import type { StoredEvent, StoredKey, StoredRecording } from './format'
import type { Overrides } from './overrides'
import { createRecordedBindings } from './recorded-bindings'
import { createRecordedLayers } from './recorded-layers'
import type { ReplayDifference } from './replay-api'
import { createVirtualClock } from './virtual-clock'

/** Gives the keymap the events of one recording, as far as it is told to. It knows nothing of speed. */
export interface Player {
  /** The ms that have been played. */
  position(): number
  /** The position of the next event or timer, or else of the end. */
  upcoming(): number
  /** Plays the next event or timer, if it is due by `position`, and gives its type. */
  playNext(position: number): StoredEvent['type'] | undefined
  /** Whether nothing is left to play but time. */
  isDone(): boolean
  /** The index of the event that plays next, unless a timer comes before it. */
  nextIndex(): number
  differences(): readonly ReplayDifference[]
  /** The bindings that the app has made, without the stand-ins for recorded ones. */
  appBindings(): BindingData[]
  /** Whether the last call was a command that the app had run again by itself, as from an effect. */
  wasRunByApp(): boolean
  /** Gives the keymap its own clock and bindings back. */
  unload(): void
}

type RecordedKeydown = Omit<HeldKey, 'time'>

/** The events that reach bindings. The others change settings, or are for a plugin. */
const ROUTED = /^(down|press|repeat|up|timer|run|blur)$/

const eventFrom = (fields: KeyEventLike = {}, type: string, repeat = false): KeyboardEvent =>
  standIn({ ...storeEvent(fields), repeat }, type)

/** A key as one would bind it. An anonymous one has no text. */
function keyText({ name, mods = 0, bit = 0, readings = [] }: StoredKey): string {
  const [key = name, held = mods] = readings[0] ?? []
  return name ? stepText({ mods: held & ~bit & ~ALT_GRAPH, keys: [key!] }) : ''
}

/** Call it once the dispatcher is replaying. With `stops`, it calls no handler that differs. */
export function loadPlayer(
  keymap: Keymap,
  overrides: Overrides,
  recording: StoredRecording,
  stops: boolean,
): Player {
  const host = hostOf(keymap)
  const { start, events, duration } = recording
  const clock = createVirtualClock(host.environment.clock, start.time)
  const downs = new Map<string, RecordedKeydown>()
  const keyTexts = new Map<string, string>()
  const answers = new Map<string, boolean[]>()
  /** The recorded runs that the app has done again by itself, as from an effect. */
  const alreadyRun = new Set<StoredEvent>()
  const input = (recorded: Input): void => host.input(recorded, true)
  const position = (): number => Math.min(clock.now() - start.time, duration)
  let index = 0
  /** The event that is being played. */
  let playing: StoredEvent | undefined
  let lastKey = ''
  let wasRunByApp = false

  // First, so that an open dialog has its own layer, and needs no stand-in.
  if (start.dialogs) setOpenDialogs(host, start.dialogs)
  overrides.set(start)
  // Version 1 says nothing of bindings, of what they fired, or of layers that came and went.
  const layers =
    recording.version > 1 ? createRecordedLayers(keymap, host, recording, overrides) : undefined
  if (!layers) for (const [name, active] of start.layers) overrides.layer(name, active, true)
  const bindings =
    layers &&
    createRecordedBindings(host, recording, layers, (ref): boolean => comparison!.passes(ref))
  const comparison = bindings && createComparison(bindings, stops)
  const directory = createDirectory(
    host,
    bindings
      ? {
          layers: layers.all,
          bindings: (): [string, BindingData][] =>
            [...bindings.byRef].map(([ref, binding]) => [`${ref}`, binding]),
          version: bindings.version,
        }
      : versionOneNaming(host),
  )
  const undos = [
    host.override({
      clock,
      when(shortcut, quiet): boolean | undefined {
        const queue = answers.get(directory.nameOf(shortcut))
        return quiet || queue?.length === 1 ? queue?.[0] : queue?.shift()
      },
    }),
    ...(comparison
      ? [host.observe(comparison.noteCall, 'phase'), host.observe(noteRun, 'run')]
      : []),
  ]
  host.effects.batch(() => bindings?.sync())

  /** A `run` from an effect, or after an `await`, was recorded too, and must not happen twice. */
  function noteRun({ id }: Notice<'run'>): void {
    if (host.effects.inHandler || playing?.type === 'run') return
    let recorded: StoredEvent | undefined
    for (let at = index; !recorded && events[at] && events[at]!.type !== 'down'; at++) {
      const event = events[at]!
      if (event.type === 'run' && event.id === id && !alreadyRun.has(event)) recorded = event
    }
    if (recorded) alreadyRun.add(recorded)
    comparison!.begin('', position(), recorded?.fired)
  }

  function keydownOf(stored: StoredEvent & { type: 'down' | 'repeat' }): RecordedKeydown {
    const repeat = stored.type === 'repeat'
    const event = eventFrom(stored.event, 'keydown', repeat)
    return { key: restoreKey(stored.key), event, repeat, secret: !repeat && !!stored.secret }
  }

  function perform(stored: StoredEvent): void {
    switch (stored.type) {
      case 'down': {
        const keydown = keydownOf(stored)
        downs.set(stored.key.id, keydown)
        return input({ type: 'down', keydown })
      }
      case 'press':
      case 'repeat': {
        const keydown = stored.type === 'press' ? downs.get(stored.id) : keydownOf(stored)
        if (stored.type === 'press') downs.delete(stored.id)
        const facts = { place: restorePlace(stored.place, directory), blocked: stored.blocked }
        return keydown && input({ type: 'press', keydown: Object.assign(keydown, facts) })
      }
      case 'up':
        return input({
          type: 'up',
          id: stored.id,
          reason: stored.reason,
          event: stored.event && eventFrom(stored.event, 'keyup'),
        })
      case 'blur':
      case 'field-click':
        return input({ type: stored.type })
      case 'signal':
        return input({ type: 'signal', channel: stored.channel, data: stored.data })
      case 'timer':
        return clock.fire(stored.due, stored.delay)
      case 'layer':
        if (layers) return layers.change(stored, !comparison!.wasStoodIn())
        return overrides.layer(stored.name, stored.active, stored.front)
      case 'bindings':
        return bindings?.change(stored)
      case 'context':
        return overrides.context(stored.values)
      case 'pause':
        return overrides.pause(stored.paused)
      case 'configure':
        return overrides.modes(stored)
      case 'run': {
        const command = stored.binding ? bindings?.byRef.get(stored.binding)?.handle : stored.id
        if (command !== undefined) host.run(command, stored.args, directory.restore(stored.path))
      }
    }
  }

  /** The key that an event is about. For a timer that is the last key, and for a `run` none. */
  function keyOf(stored: StoredEvent): string {
    if ('key' in stored) keyTexts.set(stored.key.id, (lastKey = keyText(stored.key)))
    if (stored.type === 'press' || stored.type === 'up') return keyTexts.get(stored.id) ?? ''
    return stored.type === 'run' ? '' : lastKey
  }

  /** Does the work of one event or timer, and compares what it fires with what it fired. */
  function compared(stored: StoredEvent, work: () => void): void {
    if (ROUTED.test(stored.type)) bindings?.sync()
    if (stored.renders) bindings?.beginRender()
    if (stored.type !== 'layer') comparison?.begin(keyOf(stored), position(), stored.fired)
    playing = stored
    work()
    playing = undefined
    comparison?.end()
  }

  /** Timers fire when the recording says that they did. Only one that it knows nothing of fires when due. */
  function strayTimerDue(): number {
    const next = events[index]
    const due = clock.nextDue()
    const limit = next ? (next.overdue ?? next.time) : (recording.overdue ?? start.time + duration)
    return due < limit ? due : Infinity
  }
  const nextTime = (): number => Math.min(strayTimerDue(), events[index]?.time ?? Infinity)

  return {
    position,
    upcoming: () => Math.min(nextTime() - start.time, duration),
    isDone: () => nextTime() === Infinity,
    nextIndex: () => index,
    wasRunByApp: () => wasRunByApp,
    appBindings: () =>
      host.registry.all().filter((one) => one.handler && !bindings?.isStandIn(one)),
    differences(): readonly ReplayDifference[] {
      if (!playing) comparison?.end()
      return comparison?.differences ?? []
    },
    playNext(to): StoredEvent['type'] | undefined {
      const time = nextTime()
      const isDue = time < Infinity && (time - start.time <= to || to >= duration)
      clock.moveTo(isDue ? time : start.time + Math.min(to, duration))
      if (!isDue) return
      if (time === strayTimerDue()) {
        compared({ type: 'timer', time, due: time, delay: 0 }, () => clock.fire(time))
        return 'timer'
      }
      const stored = events[index++]!
      if (stored.fired || stored.renders) wasRunByApp = alreadyRun.has(stored)
      if (alreadyRun.has(stored)) return stored.type
      for (const [name] of stored.answers ?? []) answers.set(name, [])
      for (const [name, holds] of stored.answers ?? []) answers.get(name)!.push(holds)
      host.effects.batch(() => compared(stored, () => perform(stored)))
      return stored.type
    },
    unload(): void {
      for (const undo of undos) undo()
      clock.handOver()
      bindings?.restore()
      layers?.removeStandIns()
    },
  }
}
