import { formatNumber, MAX_COUNT, VimError } from '../limits'
import { createCommandLine, type CommandLine, type VimPrompt } from './command-line'
import type { VimCommands } from './commands'
import {
  isInsertOrReplace,
  type Command,
  type Editing,
  type Mode,
  type Outcome,
  type Prompt,
} from './editing'
import type { Grammar } from './grammar'
import type { CompletedCommand } from './grammar-machine'
import { textOfSteps, type Insertion, type InsertStep } from './insertion'
import type { Macros } from './macros'
import { showKeys } from './notation'
import { countOf } from './partial-command'
import type { QueuedKey } from './typeahead'

/** Hands complete commands to the app, and does the grammar's own: `.`, `q`, `@` and prompts. */
export interface Executor {
  /** Takes any key but text typed in insert mode. Returns false if its command failed. */
  send(key: string): boolean
  /** Switches modes. Leaving insert mode completes the change that began it. */
  enter(mode: Mode): void
  /** Ends the insertion so far, because the cursor has moved. What follows is a change of its own. */
  splitInsertion(): void
  /** Drops the open prompt or the pending keys. */
  cancel(): void
  prompt(): VimPrompt | undefined
  /** What must be fetched before a key can be sent: the clipboard, for the `p` of `"+p`. */
  loadFor(key: string): Promise<void> | undefined
}

interface Parts {
  readonly commands: VimCommands
  readonly editing: Editing | undefined
  readonly run: (command: Command) => Outcome
  readonly grammar: Grammar
  readonly insertion: Insertion
  readonly macros: Macros
  readonly play: (keys: readonly QueuedKey[], times: number) => void
}

/** A command that is not finished, since it has opened insert mode or a prompt. */
interface Unfinished {
  readonly command: Command
  readonly repeatable: boolean
}

/** Whether a command's count says how often to insert the text, as in `3i`. */
const repeatsText = ({ action = '', mode }: Command): boolean =>
  (mode === 'normal' ? /^(?:[iaIAoOR]|g[iIR])$/ : /^[IA]$/).test(action) &&
  (mode === 'normal' || mode === 'visual-block')

export function createExecutor(parts: Parts): Executor {
  const { commands, editing, grammar, insertion, macros } = parts
  /** The mode that `onMode` was last told of. A prompt returns to it. */
  let reported: Mode = 'normal'
  let lastChange: { command: Command; steps: readonly InsertStep[] } | undefined
  let inserting: (Unfinished & { afterMove?: boolean }) | undefined
  let asking: (Unfinished & { prompt: Prompt; line: CommandLine }) | undefined
  /** The mode that `<C-o>` returns to after its one command. */
  let returnTo: Mode | undefined
  /** What `<C-o>.` repeats: the change before the insertion that the `<C-o>` has ended. */
  let earlierChange: typeof lastChange
  /** The last key was `<C-g>U`, so an arrow does not end the insertion. */
  let joinsNextMove = false

  function reportMode(): void {
    const mode = grammar.mode()
    if (mode === reported || mode === 'operator-pending' || mode === 'command-line') return
    const previous = reported
    reported = mode
    commands.onMode?.(mode, previous)
  }

  function finishInsertion(steps: readonly InsertStep[], withCount: boolean): void {
    if (!inserting) return
    const { command, repeatable, afterMove } = inserting
    inserting = undefined
    if (afterMove && steps.length === 0) return
    editing?.onInserted(textOfSteps(steps))
    if (repeatable) lastChange = { command, steps }
    if (!withCount || !repeatsText(command)) return
    const opensLines = command.action?.toLowerCase() === 'o'
    insertion.play(opensLines ? ['\n', ...steps] : steps, (command.count ?? 1) - 1)
  }

  function splitInsertion(): void {
    finishInsertion(insertion.take(), false)
    const action = reported === 'replace' ? 'R' : 'i'
    inserting = { command: { mode: 'normal', action }, repeatable: true, afterMove: true }
    editing?.onInsertionSplit()
  }

  function enter(mode: Mode, withCount = true): void {
    try {
      if (!isInsertOrReplace(mode)) finishInsertion(insertion.take(), withCount)
    } finally {
      const isEscape = mode === 'normal' && isInsertOrReplace(grammar.mode())
      if (isEscape && grammar.partial().keys.length === 0) grammar.send({ type: 'escape' })
      else grammar.enter(mode)
      reportMode()
    }
  }

  /** Acts on what a command, or the answer to its prompt, gave back. */
  function conclude(outcome: Outcome, { command, repeatable }: Unfinished): boolean {
    if (outcome === false) return false
    if (outcome && typeof outcome === 'object') {
      if (outcome.type === 'text') {
        for (let left = outcome.takesBack ?? 0; left > 0; left--) insertion.type({ key: '<BS>' })
        if (outcome.text) insertion.type(outcome.text)
      } else {
        reportMode()
        const line = createCommandLine(outcome, (key) => editing?.textForPrompt(key) ?? '')
        asking = { command, repeatable, prompt: outcome, line }
        grammar.enter('command-line')
      }
      return true
    }
    const nextMode = typeof outcome === 'string' ? outcome : undefined
    if (!isInsertOrReplace(command.mode)) {
      if (nextMode && isInsertOrReplace(nextMode)) inserting = { command, repeatable }
      else if (repeatable) lastChange = { command, steps: [] }
    }
    if (nextMode) enter(nextMode)
    return true
  }

  const run = (command: Command, repeatable: boolean): boolean =>
    conclude(parts.run(command), { command, repeatable })

  function closePrompt(entered: boolean): boolean {
    if (!asking) return false
    const { prompt, command, repeatable } = asking
    const line = entered ? asking.line.view().text : undefined
    asking = undefined
    grammar.enter(reported)
    return conclude(prompt.answer(line), { command: { ...command, line }, repeatable })
  }

  function runWhileTyping(command: Command): void {
    if (command.action === '<C-o>') {
      earlierChange = lastChange
      finishInsertion(insertion.take(), false)
      returnTo = command.mode
      editing?.onSingleCommand(true)
      return enter('normal')
    }
    const splits = editing && command.motion !== undefined && !joinsNextMove
    joinsNextMove = command.action === '<C-g>U'
    if (splits) splitInsertion()
    const outcome = parts.run(command)
    if (outcome === undefined || command.motion !== undefined || !editing) {
      if (!splits) insertion.note({ key: command.action ?? command.motion ?? '', command })
    } else conclude(outcome, { command, repeatable: false })
  }

  /** Goes back to insert mode once the command after `<C-o>` is complete. */
  function returnToTyping(): void {
    const mode = grammar.mode()
    const isOver = isInsertOrReplace(mode) || (mode === 'normal' && !grammar.partial().keys.length)
    if (!returnTo || !isOver) return
    const next = returnTo
    returnTo = undefined
    editing?.onSingleCommand(false)
    if (mode !== 'normal') return
    enter(next)
    splitInsertion()
  }

  function repeat({ count, register }: Command): boolean {
    const change = returnTo ? earlierChange : lastChange
    if (!change) return false
    const { command, steps } = change
    // Vim's rule: `"1p..` puts the last three deletions.
    const countsOn = editing && /^[1-8]$/.test(command.register ?? '')
    const repeated = {
      ...command,
      // A count before `.` does not apply to a visual command, which repeats on as much text as before.
      ...(count && command.mode === 'normal' && { count }),
      ...(countsOn && { register: `${Number(command.register) + 1}` }),
      ...(register && { register }),
      repeated: true,
    }
    if (!run(repeated, true)) return false
    if (!isInsertOrReplace(grammar.mode())) return true
    try {
      insertion.play(steps, 1)
      finishInsertion(steps, true)
    } finally {
      enter('normal')
    }
    return true
  }

  function execute({ command, entry }: CompletedCommand): boolean {
    const { count = 1, character = '' } = command
    if (count > MAX_COUNT) {
      // Left in normal mode, the text that the user is about to type would run as commands.
      if (repeatsText(command)) run({ ...command, count: 1 }, true)
      throw new VimError(`The count is too large: the limit is ${formatNumber(MAX_COUNT)}.`)
    }
    if (isInsertOrReplace(command.mode)) return (runWhileTyping(command), true)
    // As in Vim, `.` repeats a `p` even if its register was empty, and not the change before it.
    if (entry?.readsRegister && command.mode === 'normal') lastChange = { command, steps: [] }
    if (entry?.keepsSelection) grammar.enter(command.mode)
    if (entry?.kind !== 'builtin') return run(command, entry?.repeatable ?? false)
    if (entry.name === '.') return repeat(command)
    // `q:` and `q/` are no macros, but Vim's history windows.
    if (entry.name === 'q') return macros.start(character) || (!!editing && run(command, false))
    const keys = macros.read(character)
    if (keys) parts.play(keys, count)
    return keys !== undefined
  }

  function sendToGrammar(key: string): boolean {
    const token = grammar.read(key)
    const [mode, partial] = [grammar.mode(), grammar.partial()]
    // Escape only cancels a `<C-r>`, but after `<C-x>` it also ends insert mode.
    const endsTyping = partial.keys.length === 0 || partial.keys[0] === '<C-x>'
    if (token.type === 'escape' && isInsertOrReplace(mode) && endsTyping) {
      enter('normal', key === '<Esc>')
      return true
    }
    // The `q` that ends a recording names no register.
    if (macros.recording() && token.type === 'incomplete' && token.entry.name === 'q') {
      macros.stop()
      grammar.send({ type: 'unknown' })
      return true
    }
    const completed = grammar.send(token)
    if (completed) return execute(completed)
    if (token.type === 'unknown') editing?.reject(showKeys([...partial.keys, key]))
    if (!editing) return token.type !== 'unknown'
    // The chart emits no command for `3v` or for the `=` of `"=`, so they are run from here.
    const count = countOf(partial)
    if (token.type === 'select' && mode === 'normal' && count) {
      reportMode()
      return run({ mode: reported, action: 'v', count: Math.min(count, MAX_COUNT) }, false)
    }
    if (token.type === 'register' && key === '=') {
      grammar.send({ type: 'escape' })
      return run({ mode: reported, action: '"=' }, false)
    }
    return token.type !== 'unknown'
  }

  return {
    splitInsertion,
    prompt: () => asking?.line.view(),
    enter(mode): void {
      closePrompt(false)
      if (returnTo) editing?.onSingleCommand(false)
      returnTo = undefined
      enter(mode)
    },
    cancel(): void {
      if (asking) closePrompt(false)
      else if (grammar.partial().keys.length > 0) grammar.send({ type: 'escape' })
    },
    loadFor(key): Promise<void> | undefined {
      if (!editing) return undefined
      if (asking) {
        const register = asking.line.registerReadBy(key)
        return register ? editing.loadRegister(register) : undefined
      }
      const token = grammar.read(key)
      if (token.type !== 'action' || !token.entry.readsRegister) return undefined
      return editing.loadRegister(token.character ?? grammar.partial().register)
    },
    send(key): boolean {
      const wasWaiting = returnTo !== undefined
      try {
        if (!asking) return sendToGrammar(key)
        const end = asking.line.press(key)
        return !end || closePrompt(end === 'entered')
      } finally {
        reportMode()
        if (wasWaiting) returnToTyping()
      }
    },
  }
}
