// The commands that an app adds to `attachVim`.
import type { VimCommand, VimDefinition } from '../grammar/commands'
import type { VimRange } from '../text/editor'

/** What an app's command gets: what was typed, and the text. It may be used after an `await` too. */
export interface VimContext extends Pick<VimCommand, 'mode' | 'count' | 'register' | 'character'> {
  readonly cursor: number
  /** The whole text, or a part of it. */
  text(from?: number, to?: number): string
  /** The line that holds an offset, without its line break. */
  lineAt(offset: number): VimRange
  /** Edits the text. One `u` takes back all the edits of a command. */
  replace(from: number, to: number, text: string): void
  moveTo(offset: number): void
  /**
   * The text in a register, by default the one typed before the command. Whole lines end in a line
   * break. `+` is what Vim last wrote to the clipboard or read from it.
   */
  readRegister(name?: string): string | undefined
  /** Yanks a text, by default into the register typed before the command. A final line break makes it whole lines. */
  writeRegister(text: string, name?: string): void
  /** Shows a message in the status line. */
  say(message: string): void
}

/** A range for an operator. With `linewise`, it stands for the whole lines that it touches. */
export interface VimRegion extends VimRange {
  readonly linewise?: boolean
}

/** What was typed on the command line. */
export interface VimExCall {
  /** All after the name: the `notes.txt` of `:w notes.txt`. */
  readonly argument: string
  /** The name was followed by `!`. */
  readonly bang: boolean
  /** The lines of the range, if one was typed. */
  readonly range: VimRange | undefined
}

/** Commands by their keys in Vim notation. Each is a function, or an object with one in `run`. */
export type VimExtensionTable<Run> = Readonly<
  Record<string, Run | (VimDefinition & { readonly run: Run })>
>

/** The app's own commands. One with the keys or the name of a built-in command takes its place. */
export interface VimExtensions {
  /** Gives the offset to go to, or undefined if it fails. An operator stops before it, unless `type` says otherwise. */
  readonly motions?: VimExtensionTable<
    (
      context: VimContext,
    ) => number | { offset: number; type: 'exclusive' | 'inclusive' | 'linewise' } | undefined
  >
  /** Gives the object at the cursor, or undefined. Name it in full, such as `ie`. */
  readonly objects?: VimExtensionTable<(context: VimContext) => VimRegion | undefined>
  /**
   * Works on a motion, an object or the selection. A `linewise` region ends before its last line
   * break. For a block it is called for each row, the last first.
   */
  readonly operators?: VimExtensionTable<
    (context: VimContext, region: Required<VimRegion>) => unknown
  >
  /** Commands of normal mode that stand alone. `.` repeats one only if it is `repeatable`. */
  readonly actions?: VimExtensionTable<(context: VimContext) => unknown>
  /**
   * `:` commands, by names such as `Format` or `e[dit]`, where the part in brackets may be left off.
   * `write` also serves `:w`, `:wa` and `:update`, and `quit` serves `:q`, `:qa` and `ZQ`. `:wq`, `:x`
   * and `ZZ` call both, and do not quit if `write` gives `false`, throws or rejects.
   */
  readonly commands?: Readonly<Record<string, (context: VimContext, call: VimExCall) => unknown>>
}
