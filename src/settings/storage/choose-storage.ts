import type { SettingsStorage } from './settings-storage'

// Where storage is blocked, even naming `localStorage` throws. That must come as a failed read.
const local: SettingsStorage = {
  getItem: (key) => localStorage.getItem(key),
  setItem: (key, value) => localStorage.setItem(key, value),
  removeItem: (key) => localStorage.removeItem(key),
}

/** The storage that the `storage` option stands for. */
export function chooseStorage(given: SettingsStorage | null | undefined): SettingsStorage {
  if (given) {
    for (const method of ['getItem', 'setItem', 'removeItem'] as const)
      if (typeof given[method] !== 'function')
        throw new TypeError(`The storage has no ${method} method.`)
    return given
  }
  if (given === null || !(globalThis.window || globalThis.localStorage?.getItem)) return inMemory()
  return local
}

/** Whether this is `localStorage`, of which each tab has its own copy. */
export function isLocal(storage: SettingsStorage): boolean {
  try {
    return storage === local || storage === globalThis.window?.localStorage
  } catch {
    return false
  }
}

function inMemory(): SettingsStorage {
  const items = new Map<string, string>()
  return {
    getItem: (key) => items.get(key),
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  }
}
