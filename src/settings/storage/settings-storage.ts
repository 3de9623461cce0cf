/** Where settings are kept. `localStorage` is one. Each method may return a promise. */
export interface SettingsStorage {
  /** The stored text, or `null` or `undefined` if there is none. */
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>
  /** Throws or rejects if the text was not stored. */
  setItem(key: string, value: string): unknown
  /** Called when nothing differs from the defaults any more. */
  removeItem(key: string): unknown
}

/** Why changes are not being saved. They still apply until the page closes. */
export interface SettingsProblem {
  /**
   * `'damaged'` and `'newer'` are stored text that cannot be read, and is left as it is.
   * `'read'` and `'write'` are a storage that is blocked or full.
   */
  readonly kind: 'damaged' | 'newer' | 'read' | 'write'
  /** The cause, as a sentence. */
  readonly message: string
  /** What the storage threw. */
  readonly cause?: unknown
}

// Where storage is blocked, even reading the name `localStorage` throws. Inside these methods, that
// counts as a failed read.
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
