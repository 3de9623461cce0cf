import type { RecorderRules } from '../machines/recording-session'
import type { ShortcutWarning } from '../parser/warnings'
import type { SpellingOptions } from '../platform/spell-key'
import type { Actor, Binding, SelfDisposing } from '../routing/binding-api'

/** The options of a recorder. */
export interface RecorderOptions extends RecorderRules, SpellingOptions {
  /** Refuses a shortcut whose first step has no Control, Alt or Meta, function keys aside. */
  readonly requireModifier?: boolean | undefined
  /** Return the reason, or `false`, to refuse a shortcut. The recorder then keeps listening. */
  readonly validate?: ((shortcut: string) => boolean | string | undefined | void) | undefined
  /** The command that is being rebound, which is no conflict with itself. */
  readonly id?: string | undefined
}

/** How a recording ended. */
export type RecorderResult =
  | {
      readonly status: 'recorded'
      /** In canonical form. */
      readonly shortcut: string
      /** The live bindings on the same keys, on the start of them, or on longer ones that start with them. */
      readonly conflicts: readonly Binding[]
      readonly warnings: readonly ShortcutWarning[]
    }
  | { readonly status: 'cancelled' }
  | { readonly status: 'cleared' }

/** The state of a recorder. It stays the same object while nothing changes. */
export interface RecorderSnapshot {
  readonly recording: boolean
  /** The keys so far, held modifiers included, in canonical form. Empty before the first. */
  readonly preview: string
  /** Why the last try was refused. The next key clears it. */
  readonly refusal: {
    readonly code: 'no-spelling' | 'modifier-required' | 'invalid'
    readonly message: string
  } | null
}

/** Asks the user for a shortcut. While it records, no binding fires. */
export interface Recorder extends SelfDisposing {
  /** Starts, and cancels any other recording on the keymap. Options given here hold for this one. */
  start(options?: RecorderOptions): Promise<RecorderResult>
  /** Ends with the steps so far. With none, it cancels. */
  commit(): void
  cancel(): void
  getSnapshot(): RecorderSnapshot
  /** Calls the listener after each change. Gives the function that unsubscribes. */
  subscribe(listener: (snapshot: RecorderSnapshot) => void): () => void
  /** In the state `idle` or `recording`. */
  readonly actor: Actor
  dispose(): void
}
