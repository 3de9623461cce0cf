import type { VimCommand, VimDefinition, VimMode, VimTable } from './commands'

/** The modes that a command can begin in or ask for. */
export type Mode = VimCommand['mode']

export const isVisual = (mode: VimMode): boolean => mode.startsWith('visual')
export const isInsertOrReplace = (mode: VimMode): boolean => mode === 'insert' || mode === 'replace'

/** A command with the parts that only text editing has. */
export interface Command extends VimCommand {
  /** What was typed at the command's prompt, such as the pattern of `d/end`. */
  readonly line?: string
  /** The `v`, `V` or `<C-v>` between an operator and its motion. */
  readonly force?: string
}

export interface Definition extends VimDefinition {
  /** As a visual action it leaves the selection on, as `zz` does. */
  readonly keepsSelection?: boolean
  /** It reads a register, which for the clipboard must be fetched first. */
  readonly readsRegister?: boolean
}

/** A command's request for a line of text, or for one key. */
export interface Prompt {
  readonly type: 'prompt'
  /** Shown before the text: `:`, `/` or a question. */
  readonly label: string
  readonly text?: string
  readonly singleKey?: boolean
  /** Earlier lines, oldest first. The line that is entered is added to it. */
  readonly history?: string[]
  /** Hears each change of the text. */
  onInput?(text: string): void
  /** What Tab makes of the text. */
  complete?(text: string): string | undefined
  /** Goes on with the command. The text is undefined if the prompt was cancelled. */
  answer(text: string | undefined): Outcome
}

/** Text that an insert-mode command types, as `<C-r>a` does. `.` repeats the text, not the command. */
export interface TextToType {
  readonly type: 'text'
  readonly text: string
  /** The characters before the cursor that it takes the place of. */
  readonly takesBack?: number
}

/** What a command gives back: `false` if it failed, a mode to enter, or a request. */
export type Outcome = Mode | boolean | void | Prompt | TextToType

export const isPrompt = (outcome: Outcome): outcome is Prompt =>
  typeof outcome === 'object' && outcome?.type === 'prompt'

/** Calls `next` with an outcome. For a prompt, that is after the last of its questions has been answered. */
export function onceAnswered(
  outcome: Outcome,
  next: (outcome: Outcome, wasCancelled: boolean) => Outcome,
  wasCancelled = false,
): Outcome {
  if (!isPrompt(outcome)) return next(outcome, wasCancelled)
  return {
    ...outcome,
    answer: (text) => onceAnswered(outcome.answer(text), next, text === undefined),
  }
}

/** What `attachVim` gives the grammar beyond the `VimCommands` that any app can give. */
export interface Editing {
  readonly insertMotions: VimTable
  readonly insertActions: VimTable
  run(command: Command): Outcome
  /** Reports keys that are no command. */
  reject(keys: string): void
  /** Whether a key that has a command is left to the browser all the same, for now. */
  leavesToBrowser(key: string): boolean
  /** Whether Vim must type a key in insert mode itself, as it must Enter with `autoindent`. */
  typesItself(key: string): boolean
  /** Whether Backspace is now to delete a level of blanks, as it is with `softtabstop`. */
  backspacesToTabStop(): boolean
  /** Gets the text of each finished insertion, for the `.` register. */
  onInserted(text: string): void
  /** The cursor has moved in insert mode, so what is typed next is a new change. */
  onInsertionSplit(): void
  /** `<C-o>` is about to leave insert mode for one command, or that command has ended. */
  onSingleCommand(running: boolean): void
  /** Fetches a register that is the clipboard. Gives undefined if there is nothing to wait for. */
  loadRegister(name: string | undefined): Promise<void> | undefined
  /** What `<C-r>` and a key put on the command line. */
  textForPrompt(key: string): string
  /** Runs a function of the app's, which may read or change the editor directly. */
  callApp(call: () => void): void
  /** What the last key has to tell the user. */
  messages(): { readonly error: string | undefined; readonly message: string | undefined }
}
