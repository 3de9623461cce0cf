import type { AnyActorRef } from 'xstate'
import { createReplayMachine, type ReplayEffects, type ReplayEvent } from '../machines/replay'
import type { Clock } from '../platform/clock'
import {
  createKeyboardOwner,
  disposeKey,
  hostOf,
  replayStatusOf,
  type Keymap,
  type Playback,
} from '../keymap/plugin-host'
import type {
  PlayOptions,
  PlayResult,
  Recording,
  Replay,
  ReplayOptions,
  ReplaySnapshot,
} from './replay-api'
import { capture } from './capture'
import { changesDialogs } from './dialogs'
import type { StoredRecording } from './format'
import { loadPlayer, type Player } from './player'
import { readRecording } from './read-recording'
import { createRenderWaiter, type RenderWaiter } from './render-waiter'
import { findRenderWaits, type RenderWaits } from './renders'
import { takeOver, type Takeover } from './takeover'

/** One call of `play`. */
interface Session {
  readonly recording: StoredRecording
  readonly speed: number
  readonly stopAtDifference: boolean
  /** The keymap's own clock, which the recording's replaces for now. */
  readonly clock: Clock
  readonly resolve: (result: PlayResult) => void
  readonly waits: RenderWaits
  takeover?: Takeover
  player?: Player
  /** Only at full speed, and if there is a render to wait for. */
  waiter?: RenderWaiter
  /** The index of the last event that has had its wait for a render. */
  waitedAt?: number
  /** While time runs: the position that it has reached, and how to stop it. */
  running?: { position(): number; timer?: unknown } | undefined
}

// How often the position moves on between events, for a progress bar.
const PROGRESS_MS = 100

/** An empty list is not enumerable, so that the result of a faithful replay still equals `{ status }`. */
const resultOf = (
  status: PlayResult['status'],
  differences: PlayResult['differences'],
): PlayResult =>
  Object.defineProperty({ status, differences }, 'differences', { enumerable: !!differences[0] })

/**
 * Makes a replay, which records a keymap's input and plays it back.
 * @example
 * const replay = createReplay(keymap)
 * replay.record()
 * // …later
 * await replay.play(replay.stop(), { speed: 2 })
 */
export function createReplay(keymap: Keymap, options: ReplayOptions = {}): Replay {
  const host = hostOf(keymap)
  const status = replayStatusOf(host)
  if (options.limit !== undefined && !(options.limit >= 1))
    throw new RangeError(`limit is 1 or more, not ${options.limit}.`)
  let endCapture: (() => StoredRecording) | undefined
  let lastRecording: Recording | undefined
  let session: Session | undefined
  let playback: Playback | undefined
  let [position, duration] = [0, 0]

  const later =
    <A extends unknown[]>(work: (...args: A) => void) =>
    (...args: A): void =>
      void host.effects.queue(() => work(...args))

  /** Sets the keymap up as the recording found it, unless that is done already. */
  function load(): void {
    const current = session
    if (!current?.takeover || current.player) return
    const { takeover, recording, stopAtDifference, speed, waits } = current
    current.player = loadPlayer(keymap, takeover.overrides, recording, stopAtDifference)
    if (speed === Infinity && (waits.before.size || waits.atEnd))
      current.waiter = createRenderWaiter(host, current.player)
    status.step = (): boolean => !!session?.running && !!playNext(session.player!.upcoming())
  }

  /** Plays the next event, if it is due by `to`. */
  function playNext(to: number): string | undefined {
    const player = session?.player
    const played = stopIfDifferent() ? undefined : player?.playNext(to)
    if (!player || player !== session?.player) return played
    position = player.position()
    return stopIfDifferent() ? undefined : played
  }

  function stopIfDifferent(): boolean {
    const stops = !!session?.stopAtDifference && !!session.player?.differences()[0]
    if (stops) chart.send({ type: 'CANCEL' })
    return stops
  }

  function startClock(): void {
    if (!session?.player || session.running || chart.getSnapshot().state !== 'playing') return
    const current = session
    const { clock, speed, player, waits, waiter } = current
    const [from, since] = [position, clock.now()]
    const running: Session['running'] = (current.running = {
      position: () =>
        speed === Infinity ? duration : Math.min(from + (clock.now() - since) * speed, duration),
    })
    const advance = (atLeast: number): void => {
      const to = Math.max(running.position(), atLeast)
      const mustWait = (): boolean =>
        waits.before.has(player!.nextIndex()) &&
        current.waitedAt !== player!.nextIndex() &&
        player!.upcoming() <= to
      const resume = (at: number): void => {
        if (current.running !== running) return
        current.waitedAt = player!.nextIndex()
        advance(at)
      }
      // A handler may pause or cancel the replay that called it.
      while (current.running === running && !mustWait() && playNext(to));
      if (current.running !== running) return
      if (!mustWait() && to >= duration) return chart.send({ type: 'END' })
      const next = Math.max(Math.min(player!.upcoming(), to + PROGRESS_MS * speed), to)
      if (waiter) waiter.wait(waits.expected.get(player!.nextIndex()), () => resume(to))
      else running.timer = clock.setTimeout(() => resume(next), (next - to) / speed)
      chart.notify()
    }
    advance(from)
  }

  const effects: ReplayEffects = {
    startCapture: () => void (endCapture = capture(host, options)),
    stopCapture: () => void (lastRecording = endCapture!()),
    load: later(() => {
      const current = session
      if (!current) return
      current.takeover = takeOver(keymap, chart.actor())
      const isPaused = chart.getSnapshot().state === 'paused'
      const hasRenders = current.waits.before.size > 0 || changesDialogs(host, current.recording)
      if (current.speed < Infinity || isPaused || !hasRenders) return load()
      // At full speed, `play` returns with the layers as they were, and never half played. So a replay
      // that waits for a render, or leaves a dialog open or closed, begins only after that.
      void Promise.resolve().then(() =>
        host.effects.transact(() => {
          if (session !== current) return
          load()
          host.effects.queue(startClock)
        }),
      )
    }),
    startClock: later(startClock),
    stopClock(): void {
      const running = session!.running
      if (running?.timer !== undefined) {
        session!.clock.clearTimeout(running.timer)
        position = Math.max(position, Math.min(running.position(), session!.player!.upcoming()))
      }
      session!.waiter?.cancel()
      session!.running = undefined
    },
    step: later(() => {
      load()
      // A key's two halves, going down and being routed, make one step.
      while (session?.player && playNext(session.player.upcoming()) === 'down');
      if (session?.player?.isDone()) chart.send({ type: 'END' })
    }),
    unload: later((outcome) => {
      const { takeover, player, recording, waits, waiter, resolve } = session!
      session = status.step = undefined
      if (outcome === 'finished') position = duration
      else playback!.cancelled = true
      const differences = [...(player?.differences() ?? [])]
      takeover?.end(() => player?.unload())
      const settle = (): void => {
        waiter?.dispose()
        resolve(resultOf(outcome, differences))
      }
      if (waiter && outcome === 'finished' && waits.atEnd)
        waiter.wait(waits.expected.get(recording.events.length), settle)
      else settle()
    }),
  }

  const chart = createKeyboardOwner<ReplaySnapshot, ReplayEvent>(
    host,
    'replay',
    createReplayMachine,
    (actor): ReplaySnapshot => ({
      state: actor?.getSnapshot().value ?? 'idle',
      position,
      duration,
    }),
    effects,
  )
  const tell = (type: 'PAUSE' | 'RESUME' | 'STEP') => (): void => chart.send({ type })

  function play(
    given: Recording | string,
    { speed = 1, paused = false, stopAtDifference = false }: PlayOptions = {},
  ): Promise<PlayResult> {
    return new Promise((resolve) => {
      if (!(speed > 0)) throw new RangeError(`speed is more than 0, not ${speed}.`)
      const recording = readRecording(given)
      if (chart.getSnapshot().state === 'recording')
        throw new Error('A replay cannot play while it records. Call stop() first.')
      chart.cancelOwner()
      const waits = findRenderWaits(host, recording)
      session = {
        recording,
        speed,
        stopAtDifference,
        waits,
        clock: host.environment.clock,
        resolve,
      }
      ;[position, duration] = [0, recording.duration]
      status.playback = playback = { events: recording.events }
      chart.send({ type: 'PLAY', paused })
    })
  }

  return {
    record: () =>
      host.effects.batch(() =>
        (['CANCEL', 'RECORD'] as const).forEach((type) => chart.send({ type })),
      ),
    stop(): Recording {
      chart.send({ type: 'STOP' })
      if (!lastRecording) throw new Error('Nothing has been recorded. Call record() first.')
      return lastRecording
    },
    play,
    pause: tell('PAUSE'),
    resume: tell('RESUME'),
    step: tell('STEP'),
    cancel(): void {
      if (playback) playback.cancelled = true
      chart.send({ type: 'CANCEL' })
    },
    get position(): number {
      return session?.running?.timer === undefined
        ? position
        : Math.max(position, session.running.position())
    },
    get duration(): number {
      return duration
    },
    getSnapshot: chart.getSnapshot,
    subscribe: chart.subscribe,
    get actor(): AnyActorRef {
      return chart.actor()
    },
    dispose: chart.dispose,
    [disposeKey()]: chart.dispose,
  } as Omit<Replay, typeof Symbol.dispose> as Replay
}
