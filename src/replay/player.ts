import type { Keydown } from '../parser/reading'
import { standIn, type KeyEventLike } from '../platform/key-event'
import { REPLAY_EDGE, type Input, type PluginHost } from '../keymap/plugin-host'
import { restoreKey, restorePlace, storeEvent } from './codec'
import { createDirectory } from './directory'
import { type StoredEvent, type StoredRecording } from './format'
import { createOverrides } from './overrides'
import { createVirtualClock } from './virtual-clock'

/** Feeds one recording to the keymap, as far as it is told to. It knows nothing of speed. */
export interface Player {
  /** The ms that have been played. */
  position(): number
  /** The position of the next event or timer, or else of the end. */
  upcoming(): number
  /** Plays the next event or timer, if it is due by `position`, and gives its type. */
  playNext(position: number): StoredEvent['type'] | undefined
  /** Whether nothing is left to play but time. */
  isSpent(): boolean
  /** Releases what is held, and puts the keymap back on its own clock. */
  unload(): void
}

/** Call it once the dispatcher is replaying. */
export function loadPlayer(host: PluginHost, recording: StoredRecording): Player {
  const { start, events, duration } = recording
  const real = host.environment.clock
  const clock = createVirtualClock(real, start.time)
  const directory = createDirectory(host)
  const overrides = createOverrides(host)
  const downs = new Map<string, Keydown>()
  const answers = new Map<string, boolean[]>()
  const input = (recorded: Input): void => host.input(recorded, true)
  let index = 0

  const eventFrom = (fields: KeyEventLike = {}, type: string, repeat = false): KeyboardEvent =>
    standIn({ ...storeEvent(fields), repeat }, type)

  function perform(stored: StoredEvent): void {
    switch (stored.type) {
      case 'down': {
        const keydown = {
          key: restoreKey(stored.key),
          event: eventFrom(stored.event, 'keydown'),
          repeat: false,
        }
        downs.set(stored.key.id, keydown)
        return input({ type: 'down', keydown })
      }
      case 'press':
      case 'repeat': {
        const keydown =
          stored.type === 'press'
            ? downs.get(stored.id)
            : {
                key: restoreKey(stored.key),
                event: eventFrom(stored.event, 'keydown', true),
                repeat: true,
              }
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
        return overrides.layer(stored.name, stored.active, stored.front)
      case 'context':
        return overrides.context(stored.values)
      case 'pause':
        return overrides.pause(stored.paused)
      case 'configure':
        return overrides.modes(stored)
      case 'run':
        host.run(stored.id, stored.args, directory.restore(stored.path))
    }
  }

  /** Timers fire when the recording says that they did. Only one that it knows nothing of fires when due. */
  function strayTimerDue(): number {
    const next = events[index]
    const due = clock.nextDue()
    const limit = next ? (next.overdue ?? next.time) : (recording.overdue ?? start.time + duration)
    return due < limit ? due : Infinity
  }
  const nextTime = (): number => Math.min(strayTimerDue(), events[index]?.time ?? Infinity)

  /** Nothing that is held or pending crosses between live keys and recorded ones. */
  function dropKeys(): void {
    input({ type: 'blur' })
    input({ type: 'signal', channel: REPLAY_EDGE, data: null })
  }

  dropKeys()
  const restoreClock = host.override({
    clock,
    when(shortcut, quiet): boolean | undefined {
      const queue = answers.get(directory.nameOf(shortcut))
      return quiet || queue?.length === 1 ? queue?.[0] : queue?.shift()
    },
  })
  overrides.set(start)

  return {
    position: () => Math.min(clock.now() - start.time, duration),
    upcoming: () => Math.min(nextTime() - start.time, duration),
    isSpent: () => nextTime() === Infinity,
    playNext(position): StoredEvent['type'] | undefined {
      const time = nextTime()
      const isDue = time < Infinity && (time - start.time <= position || position >= duration)
      clock.moveTo(isDue ? time : start.time + Math.min(position, duration))
      if (!isDue) return
      if (time === strayTimerDue()) return (clock.fire(time), 'timer')
      const stored = events[index++]!
      for (const [name] of stored.answers ?? []) answers.set(name, [])
      for (const [name, holds] of stored.answers ?? []) answers.get(name)!.push(holds)
      host.effects.batch(() => perform(stored))
      return stored.type
    },
    unload(): void {
      dropKeys()
      restoreClock()
      clock.handOver()
      overrides.restore()
      // Keys that went down meanwhile reached no binding, and must not come up as if they had.
      host.releaseKeys()
    },
  }
}
