/** Vim's modes. `createVim` enters `visual-block` and `replace` only when the app asks for them. */
export type VimMode =
  | 'normal'
  | 'insert'
  | 'replace'
  | 'visual'
  | 'visual-line'
  | 'visual-block'
  | 'operator-pending'
  | 'command-line'

/** A complete command. Names are the app's own, without their `{char}`. */
export interface VimCommand {
  /** The mode that the command began in. `insert` is for a played key such as `<Left>`. */
  readonly mode: Exclude<VimMode, 'operator-pending' | 'command-line'>
  /** The product of the counts typed: 6 for `2d3w`. Absent when there was none. */
  readonly count?: number
  /** The `a` of `"ayy`. */
  readonly register?: string
  /** With no motion, object or `wholeLines`, it applies to the visual selection. */
  readonly operator?: string
  /** Where to move to, or how far the operator reaches. */
  readonly motion?: string
  /** What the operator applies to, or what to select in a visual mode. */
  readonly object?: string
  /** The operator was doubled, as in `dd` and `gUU`. */
  readonly wholeLines?: boolean
  /** A command that stands alone, such as `p`. */
  readonly action?: string
  /** The character typed for a `{char}`. Enter is `\n`. */
  readonly character?: string
  /** `.` is repeating the command. A visual one then has no selection: reuse the last one's size. */
  readonly repeated?: boolean
}

/** What the grammar needs to know about one command. */
export interface VimDefinition {
  /** Shown by `<keychart-hints>`. */
  readonly description?: string
  /** Whether `.` repeats it. By default it repeats what Vim repeats: `d` and `p`, not `y` or `u`. */
  readonly repeatable?: boolean
}

/**
 * Commands in Vim notation, such as `gg`, `<C-r>` or `f{char}`: a list, or an object that gives each
 * a description or a definition.
 */
export type VimTable = readonly string[] | Readonly<Record<string, string | VimDefinition>>

/** What an app gives the grammar: its commands, and the functions that do the work. */
export interface VimCommands {
  /** Commands that move, alone or after an operator. */
  readonly motions?: VimTable
  /** Commands that wait for a motion or an object, or apply to the selection. */
  readonly operators?: VimTable
  /** Text objects, each in full: `iw`, `aw`. */
  readonly objects?: VimTable
  /** Commands of normal mode that stand alone. */
  readonly actions?: VimTable
  /** Commands of the visual modes that stand alone. They end the mode unless `run` returns it. */
  readonly visualActions?: VimTable
  /**
   * Carries a command out. Return `false` if it failed, which stops a macro, or a mode to enter.
   * A promise is not waited for, but its rejection goes to the keymap's `onError`.
   */
  run(command: VimCommand): VimCommand['mode'] | boolean | void | Promise<unknown>
  /** Called when the mode has changed. Waiting for an operator's motion is not reported. */
  onMode?(mode: VimCommand['mode'], previous: VimCommand['mode']): void
  /**
   * Reports what the user typed in insert mode since the last call, leaving out what `insertText`
   * put in. Write `\b` for a character deleted before the cursor and `\x7f` for one after it.
   */
  typedText?(): string
  /** Inserts text at the cursor, for `.`, counts, macros, mappings and replays. */
  insertText?(text: string): void
  /** Removes that many characters (graphemes) before the cursor, such as the `j` of `jk`. */
  takeBack?(count: number): void
  /** Wraps all the work that one typed key causes, such as a whole macro. It must call `work`. */
  batch?(work: () => void): void
  /** Where macros are kept, in Vim notation. Supply it to share them with the app's registers. */
  readonly macros?: {
    get(register: string): string | undefined
    set(register: string, keys: string): unknown
  }
}
