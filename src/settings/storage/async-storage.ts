import type { SettingsStorage } from './settings-storage'

/** Work that yields what a storage returned, and is resumed with its value or its error. */
export type Steps = Generator<unknown, void, unknown>

/**
 * Like an async function that waits only for real promises, so that a synchronous storage has
 * been read or written by the time the call returns.
 */
export function runSteps(steps: Steps, step = steps.next()): Promise<void> | undefined {
  while (!step.done) {
    const { value } = step
    if (typeof (value as PromiseLike<unknown> | undefined)?.then === 'function')
      return Promise.resolve(value).then(
        (result) => runSteps(steps, steps.next(result)),
        (error) => runSteps(steps, steps.throw(error)),
      )
    step = steps.next(value)
  }
  return undefined
}

// Shared by all settings in the page, for browsers without Web Locks: the last job of each storage.
let queues: WeakMap<SettingsStorage, Promise<unknown>> | undefined

/**
 * Runs `work` while nobody else is between reading and writing an asynchronous storage: in any
 * tab where there are Web Locks, and otherwise in this one.
 */
export async function withLock(
  storage: SettingsStorage,
  key: string,
  work: () => unknown,
): Promise<void> {
  let started = false
  try {
    await globalThis.window?.navigator.locks?.request(`keychart:${key}`, () => {
      started = true
      return work()
    })
  } catch (error) {
    // A sandboxed frame is refused the lock.
    if (started) throw error
  }
  if (started) return
  queues ??= new WeakMap()
  const queued = Promise.resolve(queues.get(storage)).then(work, work)
  queues.set(storage, queued)
  await queued
}
