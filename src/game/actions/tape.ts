import { callGuarded, isReplaying } from '../../extension/host'
import { onSignal, playbackOf, stepReplay } from '../../extension/signals'
import type { Keymap } from '../../index'
import { checkFrame, type Frame } from './frame'

/** The recorded ticks of one map, which the game takes at its own pace. */
export interface Tape {
  /** Whether any are still to come. */
  isPlaying(): boolean
  /** The next one. If the replay is not there yet, it is pulled forward, unless it is paused. */
  next(): Frame | undefined
  dispose(): void
}

export function createTape(keymap: Keymap, channel: string): Tape {
  // A replay that ended before the map was made is none of its business.
  let playback = isReplaying(keymap) ? undefined : playbackOf(keymap)
  let frames: unknown[] = []
  /** How many of them the replay has passed, and how many the game has taken. */
  let passed = 0
  let taken = 0

  function isPlaying(): boolean {
    const current = playbackOf(keymap)
    if (current !== playback) {
      playback = current
      frames = current!.events.filter((event) => event.channel === channel).map(({ data }) => data)
      passed = taken = 0
    }
    if (frames.length && (taken === frames.length || playback!.cancelled)) frames = []
    return frames.length > 0
  }

  return {
    isPlaying,
    next(): Frame | undefined {
      while (passed <= taken && stepReplay(keymap));
      // A replayed handler may have cancelled it.
      if (!isPlaying() || (passed <= taken && isReplaying(keymap))) return
      const frame = callGuarded(keymap, () => checkFrame(frames[taken++]))
      // The ticks after a damaged one would play into a different game.
      if (!frame) frames = []
      return frame
    },
    dispose: onSignal(keymap, channel, (data) => {
      if (isPlaying()) passed = frames.indexOf(data, passed) + 1 || passed
    }),
  }
}
