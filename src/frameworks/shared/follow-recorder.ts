import type { RecorderSnapshot } from '../../index'
import type { Host } from './host'
import { readOptions } from './read-options'
import { createRecorderSlot, type RecorderInput, type RecorderState } from './recorder-slot'

/** Keeps a recorder for as long as the host is mounted. Each field of its state is tracked apart. */
export function followRecorder(host: Host, options: unknown): RecorderState {
  function input(): RecorderInput {
    const own = readOptions<RecorderInput['options']>(host, options)
    const onResult = own.onResult && (host.wrap?.(own.onResult) ?? own.onResult)
    return { keymap: host.scope().keymap, options: { ...own, onResult } }
  }
  const slot = createRecorderSlot(input)
  host.follow(input, slot)

  function field<F extends keyof RecorderSnapshot>(name: F): PropertyDescriptor {
    const trigger = host.trigger()
    let value = slot.getSnapshot()[name]
    slot.subscribe(() => {
      if (value === slot.getSnapshot()[name]) return
      value = slot.getSnapshot()[name]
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

  return Object.defineProperties({ ...slot.actions } as RecorderState, {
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
