import type { SelfDisposing } from '../keymap/plugin-host'
import type { Actor, Layer } from '../index'
import type { VimPrompt } from './grammar/command-line'
import type { VimCommand, VimMode } from './grammar/commands'
import type { VimMapOptions } from './grammar/mappings'

/** The options of `createVim`. */
export interface VimOptions {
  /** Only keys that go to this element, or inside it. By default, keys anywhere but in fields. */
  readonly target?: EventTarget | undefined
  /** What `<leader>` stands for in mappings, in Vim notation. `<Space>` by default. */
  readonly leader?: string | undefined
  /** The most ms between two keys of a mapping. 1,000 by default; `Infinity` is allowed. */
  readonly timeout?: number | undefined
}

/** What a status line shows. It stays the same object while nothing changes. */
export interface VimSnapshot {
  readonly mode: VimMode
  /** The keys of a command or mapping that is not complete, such as `"a2d`. */
  readonly pending: string
  /** The register that a macro is being recorded into. */
  readonly recording: string | undefined
  /** Why the last key failed or was stopped, until the next one. */
  readonly error: string | undefined
  /** What the last key has to say, such as `3 substitutions on 2 lines`. It may have several lines. */
  readonly message?: string | undefined
  /** The command line, while the mode is `command-line`. */
  readonly prompt?: VimPrompt | undefined
}

/** A running Vim. Its fields always show the present state. */
export interface Vim extends VimSnapshot, SelfDisposing {
  /**
   * Maps keys in Vim notation to other keys or to a function, in one mode or several. The visual
   * modes share their mappings, and so do insert and replace mode. Gives the function that removes it.
   *
   * @example
   * vim.map('insert', 'jk', '<Esc>')
   */
  map(
    mode: VimMode | readonly VimMode[],
    from: string,
    to: string | ((typed: Pick<VimCommand, 'count' | 'register'>) => unknown),
    options?: VimMapOptions,
  ): () => void
  /**
   * Acts as if keys in Vim notation had been typed.
   * @throws {VimError} if they never end or ask for too much.
   */
  feed(keys: string): void
  /** Switches to a mode, and drops whatever is pending. */
  setMode(mode: VimCommand['mode']): void
  getSnapshot(): VimSnapshot
  /** Calls the listener after each change. Gives the function that unsubscribes. */
  subscribe(listener: (snapshot: VimSnapshot) => void): () => void
  /** Its layer. Deactivate it to switch Vim off; a shortcut bound on it comes before Vim's keys. */
  readonly layer: Layer
  /** The grammar's chart, whose top-level states are the modes. */
  readonly actor: Actor
  /** Removes its layer, listeners and timer. */
  dispose(): void
}
