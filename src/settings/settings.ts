import type { Keys } from '../index'
import type { SelfDisposing } from '../keymap/plugin-host'
import type { TextOrBytes } from './keybindings/decode-file'
import type { Keybindings, KeybindingsOptions } from './keybindings/parse-keybindings'
import type { KeybindingRule } from './keybindings/read-rule'
import type { SettingsProblem, SettingsStorage } from './storage/settings-storage'

/** Options of `createSettings`. */
export interface SettingsOptions {
  /** By default `localStorage`. With `null`, and on a server, nothing is saved. */
  readonly storage?: SettingsStorage | null | undefined
  /** The name of the stored item. By default `'keychart'`. */
  readonly key?: string | undefined
}

/** One of a command's current keys. */
export interface CommandKey {
  /** In canonical form. */
  readonly key: string
  /** An imported clause that must hold too. */
  readonly when?: string
  /** Imported arguments, which replace the binding's own. */
  readonly args?: unknown
}

/** The bindings that share an `id`, and what the user has done to them. */
export interface CommandSettings {
  readonly id: string
  readonly description: string | undefined
  readonly group: string | undefined
  /** The keys that the app gave it, in canonical form. */
  readonly defaultKeys: readonly string[]
  /** Its keys now. A disabled command keeps them, though they do not fire it. */
  readonly keys: readonly CommandKey[]
  /** False after `setEnabled(id, false)`. */
  readonly enabled: boolean
  /** Whether `reset(id)` has anything to undo. */
  readonly customized: boolean
  /** False for a command that has stored changes, but is neither declared nor bound at present. */
  readonly bound: boolean
}

/** All that a settings screen shows. It is the same object until something changes. */
export interface SettingsSnapshot {
  /** Declared ones, then others in the order bound, then those only stored. An unchanged one keeps its identity. */
  readonly commands: readonly CommandSettings[]
  /** Imported entries with an empty command, which stop a key from firing anything. */
  readonly masks: readonly KeybindingRule[]
  /** Whether shortcuts made only of printable keys are on. */
  readonly characterKeys: boolean
  /** Empty while the storage works. Each new one also goes to the keymap's `onError`. */
  readonly problems: readonly SettingsProblem[]
  /** False until an asynchronous storage has first answered. */
  readonly ready: boolean
}

/**
 * A user's changes to the shortcuts of a keymap. Each applies at once, to the bindings with that
 * `id` now and later, and is then saved. Methods that take keys throw a `ShortcutError` for bad
 * ones and change nothing.
 */
export interface Settings extends SelfDisposing {
  /** Gives a command these keys in place of all that it has. `[]` leaves it with none. */
  rebind(id: string, keys: Keys): void
  /** Gives a command more keys. */
  addKey(id: string, keys: Keys): void
  /** Takes keys from a command, default or not. With `''` for the id, it lifts their masks. */
  removeKey(id: string, keys: Keys): void
  /** Turns a command's keys off or on without forgetting them. `keymap.run` still calls it. */
  setEnabled(id: string, enabled: boolean): void
  /**
   * Turns shortcuts made only of printable keys off or on (WCAG 2.1.4). It outranks the keymap's
   * `characterKeys`.
   */
  setCharacterKeys(enabled: boolean): void
  /** Returns a command to its defaults. With no id it forgets every change. */
  reset(id?: string): void
  /** The changes as the text of a VS Code `keybindings.json`. */
  export(): string
  /**
   * Applies a VS Code `keybindings.json`, and gives its rules and problems. The file replaces
   * earlier changes to the commands and masks that it names, and leaves the others.
   * @throws {KeybindingsError} if the file is over 10 MB or nested deeper than 100.
   */
  import(file: TextOrBytes, options?: KeybindingsOptions): Keybindings
  /** Resolves when the stored changes have been applied or a problem reported. Never rejects. */
  readonly ready: Promise<void>
  /**
   * Reads the storage again and saves what is still unsaved. Resolves when that is done, or has
   * become a problem. Call it when a storage changes by other means, such as on a server.
   * `overwrite` gives up stored text that is damaged or newer, which nothing else replaces.
   */
  sync(options?: { readonly overwrite?: boolean }): Promise<void>
  /** The commands, their keys and any problems. */
  getSnapshot(): SettingsSnapshot
  /**
   * Calls `listener` when the snapshot changes: at once for a user's change, and in a microtask for
   * new or removed bindings. Returns a function that stops that.
   */
  subscribe(listener: (snapshot: SettingsSnapshot) => void): () => void
  /** Returns the keymap to its defaults and stops following other tabs. The storage is kept. */
  dispose(): void
}
