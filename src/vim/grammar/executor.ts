import { formatNumber, MAX_COUNT } from '../limits'
import { VimError } from '../vim-error'
import type { VimCommand, VimCommands } from './commands'
import type { Grammar } from './grammar'
import type { Sentence } from './grammar-machine'
import type { Insertion, Stroke } from './insertion'
import type { Macros } from './macros'
import type { Typeahead } from './typeahead'

type Mode = VimCommand['mode']

/** Hands complete commands to the app, and does the grammar's own: `.`, `q` and `@`. */
export interface Executor {
  /** Gives the grammar a key of any mode but insert. Returns false if its command failed. */
  send(key: string): boolean
  /** Switches modes. Leaving insert mode completes the change that began it. */
  enter(mode: Mode): void
}

interface Parts {
  readonly commands: VimCommands
  readonly grammar: Grammar
  readonly insertion: Insertion
  readonly macros: Macros
  readonly typeahead: Typeahead
}

/** Whether a command's count says how often to insert the text, as in `3i`. */
const repeatsText = ({ action = '', mode }: VimCommand): boolean =>
  mode === 'normal' && /^(?:[iaIAoO]|gI)$/.test(action)

export function createExecutor({
  commands,
  grammar,
  insertion,
  macros,
  typeahead,
}: Parts): Executor {
  let reported: Mode = 'normal'
  let lastChange: { command: VimCommand; strokes: readonly Stroke[] } | undefined
  let inserting: { command: VimCommand; repeatable: boolean } | undefined

  function reportMode(): void {
    const mode = grammar.mode()
    if (mode === reported || mode === 'operator-pending') return
    const previous = reported
    reported = mode
    commands.onMode?.(mode, previous)
  }

  function finishInsertion(strokes: readonly Stroke[]): void {
    if (!inserting) return
    const { command, repeatable } = inserting
    inserting = undefined
    if (repeatable) lastChange = { command, strokes }
    if (!repeatsText(command)) return
    const opensLines = command.action?.toLowerCase() === 'o'
    insertion.play(opensLines ? ['\n', ...strokes] : strokes, (command.count ?? 1) - 1)
  }

  function enter(mode: Mode): void {
    try {
      if (mode !== 'insert') finishInsertion(insertion.take())
    } finally {
      if (mode === 'normal' && grammar.mode() === 'insert') grammar.send({ type: 'escape' })
      else grammar.enter(mode)
      reportMode()
    }
  }

  function run(command: VimCommand, repeatable: boolean): boolean {
    const result = commands.run(command)
    if (result === false) return false
    if (result === 'insert') inserting = { command, repeatable }
    else if (repeatable) lastChange = { command, strokes: [] }
    if (typeof result === 'string') enter(result)
    return true
  }

  function repeat({ count, register }: VimCommand): boolean {
    if (!lastChange) return false
    const { command, strokes } = lastChange
    const repeated = {
      ...command,
      // A selection's size is its count.
      ...(count && command.mode === 'normal' && { count }),
      ...(register && { register }),
      repeated: true,
    }
    if (!run(repeated, true)) return false
    if (grammar.mode() !== 'insert') return true
    try {
      insertion.play(strokes, 1)
      finishInsertion(strokes)
    } finally {
      enter('normal')
    }
    return true
  }

  function execute({ command, word }: Sentence): boolean {
    const { count = 1, character = '' } = command
    if (count > MAX_COUNT) {
      // Left in normal mode, the text that the user is about to type would run as commands.
      if (repeatsText(command)) run({ ...command, count: 1 }, true)
      throw new VimError(`The count is too large: the limit is ${formatNumber(MAX_COUNT)}.`)
    }
    if (word?.kind !== 'builtin') return run(command, word?.repeatable ?? false)
    if (word.name === '.') return repeat(command)
    if (word.name === 'q') return macros.start(character)
    const keys = macros.read(character)?.map((key) => ({ key, remap: true }))
    if (keys) typeahead.push(keys, count)
    return keys !== undefined
  }

  return {
    enter,
    send(key): boolean {
      const token = grammar.read(key)
      // The `q` that ends a recording names no register.
      if (macros.recording() && token.type === 'incomplete' && token.word.name === 'q') {
        macros.stop()
        grammar.send({ type: 'unknown' })
        return true
      }
      const sentence = grammar.send(token)
      try {
        return sentence ? execute(sentence) : token.type !== 'unknown'
      } finally {
        reportMode()
      }
    },
  }
}
