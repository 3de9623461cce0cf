import type { AnyActorRef } from 'xstate'
import { createReplayMachine, type Deck } from '../../machines/replay'
import type { Clock } from '../../platform/clock'
import { coreOf, type Core } from '../core'
import { batch, send } from '../operation'
import { disposeKey } from '../disposable'
import { createGuest, evictGuest } from '../guest'
import type { Keymap } from '../keymap-api'
import type { PlayOptions, Recording, Replay, ReplayOptions, ReplaySnapshot } from '../replay-api'
import { capture } from './capture'
import type { StoredRecording } from './format'
import { loadPlayer, type Player } from './player'
import { readRecording } from './read-recording'

type Outcome = Awaited<ReturnType<Replay['play']>>

/** One call of `play`. */
interface Show {
  readonly recording: StoredRecording
  readonly speed: number
  /** The keymap's own clock, which the recording's replaces for now. */
  readonly clock: Clock
  readonly resolve: (outcome: Outcome) => void
  player?: Player
  /** While time runs: the position that it has reached, and how to stop it. */
  rolling?: { position(): number; timer?: unknown } | undefined
}

// How often the position moves on between events, for a progress bar.
const PROGRESS_MS = 100

/**
 * Makes a replay, which records a keymap's input and plays it back.
 * @example
 * const replay = createReplay(keymap)
 * replay.record()
 * // …later
 * await replay.play(replay.stop(), { speed: 2 })
 */
export function createReplay(keymap: Keymap, options: ReplayOptions = {}): Replay {
  const core = coreOf(keymap)
  if (options.limit !== undefined && !(options.limit >= 1))
    throw new RangeError(`limit is 1 or more, not ${options.limit}.`)
  let endCapture: (() => StoredRecording) | undefined
  let taken: Recording | undefined
  let show: Show | undefined
  let playback: Core['playback']
  let [position, duration] = [0, 0]

  const later =
    <A extends unknown[]>(work: (...args: A) => void) =>
    (...args: A): void =>
      void core.reports.push(() => work(...args))

  /** Plays the next event, if it is due by `to`. */
  function playNext(to: number): string | undefined {
    const player = show?.player
    const played = player?.playNext(to)
    if (player && player === show?.player) position = player.position()
    return played
  }

  function roll(): void {
    if (!show?.player || guest.getSnapshot().state !== 'playing') return
    const current = show
    const { clock, speed, player } = current
    const [from, since] = [position, clock.now()]
    const rolling: Show['rolling'] = (current.rolling = {
      position: () =>
        speed === Infinity ? duration : Math.min(from + (clock.now() - since) * speed, duration),
    })
    const advance = (atLeast: number): void => {
      const to = Math.max(rolling.position(), atLeast)
      // A handler may pause or cancel the replay that called it.
      while (current.rolling === rolling && playNext(to));
      if (current.rolling !== rolling) return
      if (to >= duration) return guest.tell({ type: 'END' })
      const next = Math.min(player!.upcoming(), to + PROGRESS_MS * speed)
      rolling.timer = clock.setTimeout(() => advance(next), (next - to) / speed)
      guest.notify()
    }
    advance(from)
  }

  const deck: Deck = {
    startCapture: () => void (endCapture = capture(core, options)),
    stopCapture: () => void (taken = endCapture!()),
    load: later(() => {
      if (!show) return
      send(core, { type: 'REPLAY', guest: guest.actor() })
      show.player = loadPlayer(core, show.recording)
      core.stepReplay = (): boolean => !!show?.rolling && !!playNext(show.player!.upcoming())
    }),
    roll: later(roll),
    halt(): void {
      const rolling = show!.rolling
      if (rolling?.timer !== undefined) {
        show!.clock.clearTimeout(rolling.timer)
        position = Math.max(position, Math.min(rolling.position(), show!.player!.upcoming()))
      }
      show!.rolling = undefined
    },
    step: later(() => {
      // A key's two halves, going down and being routed, make one step.
      while (show?.player && playNext(show.player.upcoming()) === 'down');
      if (show?.player?.isSpent()) guest.tell({ type: 'END' })
    }),
    eject: later((status) => {
      const { player, resolve } = show!
      show = core.stepReplay = undefined
      if (status === 'finished') position = duration
      else playback!.cancelled = true
      player?.eject()
      send(core, { type: 'DONE' })
      resolve({ status })
    }),
  }

  const guest = createGuest(
    core,
    'replay',
    createReplayMachine,
    (actor): ReplaySnapshot => ({
      state: actor?.getSnapshot().value ?? 'idle',
      position,
      duration,
    }),
    deck,
  )
  const tell = (type: string) => (): void => guest.tell({ type })

  function play(
    given: Recording | string,
    { speed = 1, paused = false }: PlayOptions = {},
  ): Promise<Outcome> {
    return new Promise((resolve) => {
      if (!(speed > 0)) throw new RangeError(`speed is more than 0, not ${speed}.`)
      const recording = readRecording(given)
      if (guest.getSnapshot().state === 'recording')
        throw new Error('A replay cannot play while it records. Call stop() first.')
      evictGuest(core)
      show = { recording, speed, clock: core.clock, resolve }
      ;[position, duration] = [0, recording.duration]
      core.playback = playback = { events: recording.events }
      guest.tell({ type: 'PLAY', paused })
    })
  }

  return {
    record: () => batch(core, () => ['CANCEL', 'RECORD'].forEach((type) => guest.tell({ type }))),
    stop(): Recording {
      guest.tell({ type: 'STOP' })
      if (!taken) throw new Error('Nothing has been recorded. Call record() first.')
      return taken
    },
    play,
    pause: tell('PAUSE'),
    resume: tell('RESUME'),
    step: tell('STEP'),
    cancel(): void {
      if (playback) playback.cancelled = true
      guest.tell({ type: 'CANCEL' })
    },
    get position(): number {
      return show?.rolling?.timer === undefined
        ? position
        : Math.max(position, show.rolling.position())
    },
    get duration(): number {
      return duration
    },
    getSnapshot: guest.getSnapshot,
    subscribe: guest.subscribe,
    get actor(): AnyActorRef {
      return guest.actor()
    },
    dispose: guest.dispose,
    [disposeKey()]: guest.dispose,
  } as Omit<Replay, typeof Symbol.dispose> as Replay
}
