import type { Keymap } from '../../index'
import { hostOf, replayStatusOf } from '../../keymap/plugin-host'
import { checkTick, type RecordedTick } from './recorded-tick'

/** The recorded ticks of one map, which the game takes at its own pace. */
export interface TickPlayback {
  /** Whether any recorded ticks are still to come. */
  isPlaying(): boolean
  /** The next tick. A replay that has not reached it yet is moved forward, unless it is paused. */
  next(): RecordedTick | undefined
  dispose(): void
}

export function createTickPlayback(keymap: Keymap, channel: string): TickPlayback {
  const host = hostOf(keymap)
  // A replay that ended before the map was made has no ticks for this map.
  let playback = host.dispatcher.isIn('replaying') ? undefined : replayStatusOf(host).playback
  let ticks: unknown[] = []
  /** How many ticks the replay has passed, and how many the game has taken. */
  let passed = 0
  let taken = 0

  function isPlaying(): boolean {
    const current = replayStatusOf(host).playback
    if (current !== playback) {
      playback = current
      ticks = current!.events.filter((event) => event.channel === channel).map(({ data }) => data)
      passed = taken = 0
    }
    if (ticks.length && (taken === ticks.length || playback!.cancelled)) ticks = []
    return ticks.length > 0
  }

  return {
    isPlaying,
    next(): RecordedTick | undefined {
      while (passed <= taken && replayStatusOf(host).step?.());
      // A replayed handler may have cancelled the replay.
      if (!isPlaying() || (passed <= taken && host.dispatcher.isIn('replaying'))) return
      const tick = host.effects.guard(() => checkTick(ticks[taken++]))
      // The ticks after a damaged one would play into a different game.
      if (!tick) ticks = []
      return tick
    },
    dispose: host.onSignal(channel, (data) => {
      if (isPlaying()) passed = ticks.indexOf(data, passed) + 1 || passed
    }),
  }
}
