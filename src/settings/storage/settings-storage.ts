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
