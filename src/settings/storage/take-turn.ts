import type { SettingsStorage } from './settings-storage'

// A lock is shared by nature. This one holds nothing once its storage is gone.
let turns: WeakMap<SettingsStorage, Promise<unknown>> | undefined

/**
 * Runs `work` while nobody else is between reading and writing an asynchronous storage: in any
 * tab where there are Web Locks, and otherwise in this one.
 */
export async function takeTurn(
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
  turns ??= new WeakMap()
  const turn = Promise.resolve(turns.get(storage)).then(work, work)
  turns.set(storage, turn)
  await turn
}
