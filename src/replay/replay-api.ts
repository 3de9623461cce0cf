import type { Actor, SelfDisposing } from '../routing/binding-api'

/** Recorded input, safe for `JSON.stringify`. It opens in every later release. */
export interface Recording {
  readonly format: 'keychart-recording'
  readonly version: number
  /** In ms. */
  readonly duration: number
  /** The state that it starts from. See the docs on the format. */
  readonly start: unknown
  readonly events: readonly unknown[]
}

/** The options of `createReplay`. */
export interface ReplayOptions {
  /** Keeps only the last so many events, for a recording that always runs. */
  readonly limit?: number | undefined
  /** Also keeps keys that were typed into fields, through Vim too. Never those of a secret field. */
  readonly keepTyping?: boolean | undefined
}

/** The options of `play`. */
export interface PlayOptions {
  /**
   * 1 by default. `Infinity` plays it all before `play` returns, unless a framework has to render
   * between two keys, or it leaves a palette or help sheet open or closed. Then it begins just after
   * `play` has returned, and waits on no clock of the keymap's.
   */
  readonly speed?: number | undefined
  /** Waits at the start, for `step` or `resume`. */
  readonly paused?: boolean | undefined
  /** Ends as `cancelled` at the first difference, before a handler that differs is called. */
  readonly stopAtDifference?: boolean | undefined
}

/** A key that does not fire what it fired when it was recorded. */
export interface ReplayDifference {
  /** Such as `Control+k`. It is empty for an anonymous key, and for a command that `run` called. */
  readonly key: string
  /** In ms of the recording. */
  readonly position: number
  /** What it fired then. A binding is named by its layer, and its id or else its keys: `dialog: close`. */
  readonly recorded: readonly string[]
  /** What it fires now, or would have fired if the replay had not stopped. */
  readonly now: readonly string[]
}

/** What `play` resolves to. */
export interface PlayResult {
  readonly status: 'finished' | 'cancelled'
  /** In order. A recording of version 1 does not say what its keys fired, and so has none. */
  readonly differences: readonly ReplayDifference[]
}

/** The state of a replay. It stays the same object while nothing changes. */
export interface ReplaySnapshot {
  readonly state: 'idle' | 'recording' | 'playing' | 'paused'
  /** The ms of the recording that have been played. */
  readonly position: number
  readonly duration: number
}

/** Records a keymap's input, and plays it back through the same dispatcher. */
export interface Replay extends SelfDisposing {
  /** Starts a new recording. */
  record(): void
  /** Ends the recording, and gives it. */
  stop(): Recording
  /**
   * Plays a recording, or its JSON text. Live keys reach no binding until it ends.
   * It rejects with the cause, before anything plays, if the recording is damaged, newer or too long.
   */
  play(recording: Recording | string, options?: PlayOptions): Promise<PlayResult>
  pause(): void
  resume(): void
  /** Pauses, and plays the next key or change. */
  step(): void
  /** Ends playing or recording. */
  cancel(): void
  /** The ms of the recording that have been played. */
  readonly position: number
  /** The ms of the recording that is playing, or was played last. */
  readonly duration: number
  getSnapshot(): ReplaySnapshot
  /** Calls the listener after each change. Gives the function that unsubscribes. */
  subscribe(listener: (snapshot: ReplaySnapshot) => void): () => void
  /** In the state `idle`, `recording`, `playing` or `paused`. */
  readonly actor: Actor
  dispose(): void
}
