import type { Keydown } from '../../parser/reading'
import { standIn, type KeyEventLike } from '../../platform/key-event'
import { blur } from '../../platform/keyboard'
import type { Core } from '../core'
import { batch } from '../operation'
import { feed } from '../door'
import { run } from '../run'
import { restoreKey, restorePlace, storeEvent } from './codec'
import { createDirectory } from './directory'
import { CUT, type StoredEvent, type StoredRecording } from './format'
import { createStage } from './stage'
import { createVirtualClock } from './virtual-clock'

/** Feeds one recording through the door, as far as it is told to. It knows nothing of speed. */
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
  eject(): void
}

/** Call it once the dispatcher is replaying. */
export function loadPlayer(core: Core, recording: StoredRecording): Player {
  const { start, events, duration } = recording
  const real = core.clock
  const clock = createVirtualClock(real, start.time)
  const directory = createDirectory(core)
  const stage = createStage(core)
  const downs = new Map<string, Keydown>()
  const answers = new Map<string, boolean[]>()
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
        return feed(core, { type: 'down', keydown })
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
        return keydown && feed(core, { type: 'press', keydown: Object.assign(keydown, facts) })
      }
      case 'up':
        return feed(core, {
          type: 'up',
          id: stored.id,
          reason: stored.reason,
          event: stored.event && eventFrom(stored.event, 'keyup'),
        })
      case 'blur':
        return feed(core, { type: 'blur' })
      case 'signal':
        return feed(core, { type: 'signal', channel: stored.channel, data: stored.data })
      case 'timer':
        return clock.fire(stored.due, stored.delay)
      case 'layer':
        return stage.layer(stored.name, stored.active, stored.front)
      case 'context':
        return stage.context(stored.values)
      case 'pause':
        return stage.pause(stored.paused)
      case 'configure':
        return stage.modes(stored)
      case 'run':
        run(core, stored.id, stored.args, directory.restore(stored.path))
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
  function cut(): void {
    feed(core, { type: 'blur' })
    batch(core, () => core.receivers.forEach((receive) => receive(CUT, null)))
  }

  cut()
  core.clock = clock
  core.time = undefined
  core.answer = (entry, quiet): boolean | undefined => {
    const queue = answers.get(directory.nameOf(entry))
    return quiet || queue?.length === 1 ? queue?.[0] : queue?.shift()
  }
  stage.set(start)

  return {
    position: () => Math.min(clock.now() - start.time, duration),
    upcoming: () => Math.min(nextTime() - start.time, duration),
    isSpent: () => nextTime() === Infinity,
    playNext(position): StoredEvent['type'] | undefined {
      const time = nextTime()
      const isDue = time < Infinity && (time - start.time <= position || position >= duration)
      clock.moveTo(isDue ? time : start.time + Math.min(position, duration))
      core.time = undefined
      if (!isDue) return
      if (time === strayTimerDue()) return (clock.fire(time), 'timer')
      const stored = events[index++]!
      for (const [name] of stored.answers ?? []) answers.set(name, [])
      for (const [name, holds] of stored.answers ?? []) answers.get(name)!.push(holds)
      batch(core, () => perform(stored))
      return stored.type
    },
    eject(): void {
      cut()
      core.answer = undefined
      core.clock = real
      core.time = undefined
      clock.handOver()
      stage.strike()
      // Keys that went down meanwhile reached no binding, and must not come up as if they had.
      blur(core.keyboard)
    },
  }
}
