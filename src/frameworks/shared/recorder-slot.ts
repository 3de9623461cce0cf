import {
  createRecorder,
  type Keymap,
  type Recorder,
  type RecorderOptions,
  type RecorderResult,
  type RecorderSnapshot,
} from '../../index'
import { keymapOf } from './scope'
import type { Slot } from './slot'

/** The options of a component's recorder. */
export interface UseRecorderOptions extends RecorderOptions {
  /** Called when a recording ends, with what `start` resolves to. Not after an unmount. */
  readonly onResult?: ((result: RecorderResult) => void) | undefined
}

/** What a component's recorder can be told. */
export interface RecorderActions {
  /** Starts to record. Options given here hold for this recording. It can be a click listener. */
  readonly start: (
    options?: RecorderOptions | { preventDefault(): void },
  ) => Promise<RecorderResult>
  /** Ends with the steps so far. With none, it cancels. */
  readonly commit: () => void
  readonly cancel: () => void
}

/** A component's recorder, with its state as plain values. */
export interface RecorderState extends RecorderActions, RecorderSnapshot {}

export interface RecorderInput {
  readonly keymap: Keymap | undefined
  readonly options: UseRecorderOptions
}

export interface RecorderSlot extends Slot<RecorderInput> {
  readonly actions: RecorderActions
  getSnapshot(): RecorderSnapshot
  subscribe(listener: () => void): () => void
}

export const IDLE: RecorderSnapshot = { recording: false, preview: '', refusal: null }

/** Keeps a component's recorder, made when first started. `initial` serves until the first `sync`. */
export function createRecorderSlot(initial: () => RecorderInput): RecorderSlot {
  const listeners = new Set<() => void>()
  let current: (() => RecorderInput) | undefined = initial
  let made: { readonly recorder: Recorder; readonly keymap: Keymap } | undefined
  let snapshot = IDLE

  function show(next: RecorderSnapshot): void {
    snapshot = next
    for (const listener of listeners) listener()
  }

  function dispose(): void {
    made?.recorder.dispose()
    made = undefined
    if (snapshot.recording) show(IDLE)
  }

  const start: RecorderActions['start'] = async (given) => {
    if (!current) return { status: 'cancelled' }
    const input = current()
    if (!made) {
      const keymap = keymapOf(input.keymap)
      made = { recorder: createRecorder(keymap), keymap }
      made.recorder.subscribe(show)
    }
    const { onResult, ...options } = input.options
    const own = given && !('preventDefault' in given) ? given : undefined
    const result = await made.recorder.start({ ...options, ...own })
    ;(current as typeof initial | undefined)?.().options.onResult?.(result)
    return result
  }

  return {
    actions: {
      start,
      commit: () => made?.recorder.commit(),
      cancel: () => made?.recorder.cancel(),
    },
    getSnapshot: () => snapshot,
    subscribe(listener): () => void {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    sync(input): void {
      current = (): RecorderInput => input
      if (made && made.keymap !== keymapOf(input.keymap)) dispose()
    },
    release(): void {
      current = undefined
      dispose()
    },
  }
}
