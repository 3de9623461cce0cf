import { coreOf } from '../keymap/core'
import type { Keymap } from '../keymap/keymap-api'
import { guarded } from '../keymap/operation'
import { CUT } from '../keymap/replay/format'

/**
 * Sends JSON-safe data that is no key, such as the end of a tick. A recording keeps it in order
 * with the keys. During a replay, live signals are dropped like live keys.
 */
export function sendSignal(keymap: Keymap, channel: string, data: unknown): void {
  coreOf(keymap).keyboard.emit({ type: 'signal', channel, data })
}

/** Whether a replay is recording. If not, a signal would be for its sender alone. */
export const isTaping = (keymap: Keymap): boolean => !!coreOf(keymap).taping

/** One playing of a recording. It outlasts the replay, which may run ahead of a game. */
export interface Playback {
  readonly events: readonly {
    readonly type: string
    readonly channel?: string
    readonly data?: unknown
  }[]
  readonly cancelled?: boolean
}

/** The playback that is under way, or was last. */
export const playbackOf = (keymap: Keymap): Playback | undefined => coreOf(keymap).playback

/** Plays the running replay's next event ahead of its time, and says whether there was one. */
export const stepReplay = (keymap: Keymap): boolean => !!coreOf(keymap).stepReplay?.()

/** Hears the signals of a channel, live or replayed. Gives the undo. */
export function onSignal(
  keymap: Keymap,
  channel: string,
  listener: (data: unknown) => void,
): () => void {
  const core = coreOf(keymap)
  const receive = (name: string, data: unknown): void => {
    if (name === channel) guarded(core, () => listener(data))
  }
  core.receivers.add(receive)
  return () => void core.receivers.delete(receive)
}

/** Hears each start and end of a replay, where pending input has to be dropped. Gives the undo. */
export const onReplayCut = (keymap: Keymap, listener: () => void): (() => void) =>
  onSignal(keymap, CUT, listener)
