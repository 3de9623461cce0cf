import type { Keydown, Place, ReleaseReason } from '../parser/reading'

/** How a key, or a binding's press, ended. */
export interface Ending {
  readonly time: number
  readonly reason: ReleaseReason
  readonly event?: KeyboardEvent | undefined
  /** The key that had gone down last by then. */
  readonly lastDown?: Stroke | undefined
}

/** A keydown, with what the engine has noted on it. */
export interface Stroke extends Keydown {
  time: number
  place: Place
  /** The other keys that were held, in the order that they went down. */
  others: readonly Stroke[]
  up?: Ending | undefined
  /** A binding took it, or is waiting with it. */
  taken?: boolean
  /** Its default action was prevented, and so will be that of its repeats. */
  prevented?: boolean
}
