import {
  createRecorder,
  type Keymap,
  type Recorder,
  type RecorderOptions,
  type RecorderResult,
  type RecorderSnapshot,
} from '../../index'
import { readOptions, type Host } from './host'
import { keymapOf } from './inherited'
import type { Registration } from './registration'

/** The options of a component's recorder. */
export interface UseRecorderOptions extends RecorderOptions {
  /** Called when a recording ends, with what `start` resolves to. Not after an unmount. */
  readonly onResult?: ((result: RecorderResult) => void) | undefined
}

/** The methods of a component's recorder. */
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

export interface RecorderRegistration extends Registration<RecorderInput> {
  readonly actions: RecorderActions
  getSnapshot(): RecorderSnapshot
  subscribe(listener: () => void): () => void
}

export const IDLE: RecorderSnapshot = { recording: false, preview: '', refusal: null }

/**
 * Keeps a component's recorder, which is created on the first `start`. `initial` gives the input
 * until the first `sync`.
 */
export function createRecorderRegistration(initial: () => RecorderInput): RecorderRegistration {
  const listeners = new Set<() => void>()
  let current: (() => RecorderInput) | undefined = initial
  let created: { readonly recorder: Recorder; readonly keymap: Keymap } | undefined
  let snapshot = IDLE

  function show(next: RecorderSnapshot): void {
    snapshot = next
    for (const listener of listeners) listener()
  }

  function dispose(): void {
    created?.recorder.dispose()
    created = undefined
    if (snapshot.recording) show(IDLE)
  }

  const start: RecorderActions['start'] = async (argument) => {
    if (!current) return { status: 'cancelled' }
    const input = current()
    if (!created) {
      const keymap = keymapOf(input.keymap)
      created = { recorder: createRecorder(keymap), keymap }
      created.recorder.subscribe(show)
    }
    const { onResult, ...options } = input.options
    const own = argument && !('preventDefault' in argument) ? argument : undefined
    const result = await created.recorder.start({ ...options, ...own })
    ;(current as typeof initial | undefined)?.().options.onResult?.(result)
    return result
  }

  return {
    actions: {
      start,
      commit: () => created?.recorder.commit(),
      cancel: () => created?.recorder.cancel(),
    },
    getSnapshot: () => snapshot,
    subscribe(listener): () => void {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    sync(input): void {
      current = (): RecorderInput => input
      if (created && created.keymap !== keymapOf(input.keymap)) dispose()
    },
    release(): void {
      current = undefined
      dispose()
    },
  }
}

/** Keeps a recorder while the host is mounted. Each field of its state is tracked separately. */
export function mountRecorder(host: Host, options: unknown): RecorderState {
  function input(): RecorderInput {
    const own = readOptions<RecorderInput['options']>(host, options)
    const onResult = own.onResult && (host.wrap?.(own.onResult) ?? own.onResult)
    return { keymap: host.inherited().keymap, options: { ...own, onResult } }
  }
  const registration = createRecorderRegistration(input)
  host.register(input, registration)

  function field<F extends keyof RecorderSnapshot>(name: F): PropertyDescriptor {
    const trigger = host.trigger()
    let value = registration.getSnapshot()[name]
    registration.subscribe(() => {
      if (value === registration.getSnapshot()[name]) return
      value = registration.getSnapshot()[name]
      trigger.notify()
    })
    return {
      enumerable: true,
      get(): RecorderSnapshot[F] {
        trigger.track()
        return value
      },
    }
  }

  return Object.defineProperties({ ...registration.actions } as RecorderState, {
    recording: field('recording'),
    preview: field('preview'),
    refusal: field('refusal'),
  })
}

/** The same recorder with each field of its state in a ref or a signal, so it can be destructured. */
export function wrapState(
  recorder: RecorderState,
  wrap: (get: () => unknown) => unknown,
): Record<keyof RecorderState, unknown> {
  const { start, commit, cancel } = recorder
  return {
    start,
    commit,
    cancel,
    recording: wrap(() => recorder.recording),
    preview: wrap(() => recorder.preview),
    refusal: wrap(() => recorder.refusal),
  }
}
