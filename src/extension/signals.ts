import {
  hostOf,
  REPLAY_EDGE,
  replayStatusOf,
  type Keymap,
  type Playback,
} from '../keymap/plugin-host'

export type { Playback }
export const sendSignal = (keymap: Keymap, channel: string, data: unknown): void =>
  hostOf(keymap).signal(channel, data)
export const isTaping = (keymap: Keymap): boolean => replayStatusOf(hostOf(keymap)).recorders > 0
export const playbackOf = (keymap: Keymap): Playback | undefined =>
  replayStatusOf(hostOf(keymap)).playback
export const stepReplay = (keymap: Keymap): boolean => !!replayStatusOf(hostOf(keymap)).step?.()
export const onSignal = (
  keymap: Keymap,
  channel: string,
  listener: (data: unknown) => void,
): (() => void) => hostOf(keymap).onSignal(channel, listener)
export const onReplayCut = (keymap: Keymap, listener: () => void): (() => void) =>
  hostOf(keymap).onSignal(REPLAY_EDGE, listener)
