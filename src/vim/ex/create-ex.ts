import { isPrompt, onceAnswered, type Command, type Outcome, type Prompt } from '../grammar/editing'
import { CommandError } from '../limits'
import type { Motion } from '../text/motions'
import type { Tables } from '../text/table'
import { unsupported } from '../text/unsupported'
import { BLANK_COMMANDS } from './blank-commands'
import {
  splitAtBar,
  type ExCall,
  type ExCommand,
  type ExContext,
  type ExTable,
  type ReadCommand,
} from './ex-command'
import { REPEATING_COMMANDS } from './global'
import { LET_COMMANDS } from './let'
import { LINE_COMMANDS } from './line-commands'
import { MAP_COMMANDS } from './map-commands'
import { OTHER_COMMANDS } from './other-commands'
import { NO_RANGE, readRange } from './range'
import { SET_COMMANDS } from './set'
import { SUBSTITUTE_COMMANDS } from './substitute'
import { sourceVimrc, type VimSkippedLine } from './vimrc'

/** Runs `:` commands. */
export interface Ex {
  /** The keys that lead to them: `:`, `&`, `ZZ` and the like. */
  readonly tables: Partial<Tables>
  /** Gives the `:` prompt for an operator's motion. `run` gets the line that is entered. */
  askForLine(run: (line: string) => Outcome): Prompt
  source(vimrc: string): VimSkippedLine[]
}

interface NamedCommand {
  readonly name: string
  /** The least that must be typed of the name. */
  readonly shortest: string
  readonly command: ExCommand
}

const RANGE = /^(?:[\s\d:.,;$%*+-]|'.|\/(?:\\.|[^\\/])*\/|\?(?:\\.|[^\\?])*\?)*/

/** The range that a count or a selection puts on the command line. */
function rangeOf({ mode, count }: Command): string {
  if (mode !== 'normal') return "'<,'>"
  return count && count > 1 ? `.,.+${count - 1}` : count ? '.' : ''
}

const askToSwap = (run: () => Outcome): Prompt => ({
  type: 'prompt',
  label: 'Backwards range given, OK to swap (y/n)? ',
  singleKey: true,
  answer: (key = 'n') => (key === 'y' ? run() : key === 'n' ? false : askToSwap(run)),
})

/** The app's commands come before Vim's own of the same name. */
export function createEx(parts: Omit<ExContext, 'execute'>, appCommands: ExTable): Ex {
  const { buffer } = parts
  const context: ExContext = { ...parts, execute }
  const history: string[] = []
  const commands = [
    appCommands,
    SUBSTITUTE_COMMANDS,
    LINE_COMMANDS,
    BLANK_COMMANDS,
    REPEATING_COMMANDS,
    OTHER_COMMANDS,
    SET_COMMANDS,
    MAP_COMMANDS,
    LET_COMMANDS,
  ]
    .flatMap((table) => Object.entries(table))
    .map(([written, command]): NamedCommand => ({
      name: written.replace(/[[\]]/g, ''),
      shortest: written.replace(/\[.*/, ''),
      command,
    }))

  function read(input: string, range: ExCall['range'], inGlobal: boolean): ReturnType<ReadCommand> {
    // `:ka` is `:k a`.
    const [typed = ''] =
      /^(?:k(?=[a-zA-Z]\b)|[A-Z][A-Za-z\d]*|[a-z][A-Za-z]*|.)/su.exec(input) ?? []
    const { name, command } =
      commands.find(({ name, shortest }) => name.startsWith(typed) && typed.startsWith(shortest)) ??
      unsupported(`:${input.trim().slice(0, 40)}`)
    const bang = !command.takesNoBang && input[typed.length] === '!'
    const [argument, next] = (command.modifies ? splitAfterCommand : (command.split ?? splitAtBar))(
      input.slice(typed.length + +bang).trimStart(),
    )
    return [command, { name, range, bang, argument, inGlobal }, next]
  }

  /** Finds the end of the first command of a line, without running the searches in its range. */
  function splitAfterCommand(line: string): [own: string, next?: string] {
    try {
      const [, , next] = read(line.replace(RANGE, ''), NO_RANGE, false)
      return next === undefined ? [line] : [line.slice(0, -next.length - 1), next]
    } catch (error) {
      // Running the line reports the unknown command, unless `:silent!` hides that.
      if (error instanceof CommandError) return [line]
      throw error
    }
  }

  /** Runs the commands of a line in turn. With `asks`, a backwards range needs the user's consent. */
  function run(line: string, inGlobal: boolean, asks: boolean): Outcome {
    let outcome: Outcome = undefined
    for (let rest: string | undefined = line; rest !== undefined && !/^\s*"/.test(rest);) {
      parts.spend()
      const [range, input] = readRange(buffer, rest)
      if (!input || input[0] === '|') {
        if (range.given) buffer.moveTo(buffer.text.firstNonBlank(Math.max(range.last, 0)))
        rest = input ? input.slice(1) : undefined
        continue
      }
      const [command, call, next] = read(input, range, inGlobal)
      const runRest = (last: Outcome, wasCancelled: boolean): Outcome =>
        next === undefined || wasCancelled ? last : run(next, inGlobal, asks)
      outcome =
        range.isBackwards && asks
          ? askToSwap(() => command.run(context, call))
          : command.run(context, call)
      if (isPrompt(outcome)) return onceAnswered(outcome, runRest)
      rest = next
    }
    return outcome
  }

  function execute(line: string, inGlobal = false): Outcome {
    return run(line, inGlobal, false)
  }

  function askForLine(runLine: (line: string) => Outcome, text = ''): Prompt {
    return {
      type: 'prompt',
      label: ':',
      text,
      history,
      complete(typed): string | undefined {
        const [, range, start = ''] = /^([^a-zA-Z]*)([a-zA-Z]+)$/.exec(typed) ?? []
        const name = start ? commands.find((each) => each.name.startsWith(start))?.name : undefined
        return start ? `${range}${name ?? start}` : undefined
      },
      answer(line): Outcome {
        if (line === undefined) return
        try {
          return runLine(line)
        } finally {
          if (line) buffer.registers.write(':', { text: line, linewise: false })
        }
      },
    }
  }

  const ask = (command: Command): Prompt =>
    askForLine((line) => run(line, false, true), rangeOf(command))

  /** `d:`, which reaches to where the command goes, or over what it selects. A vimrc's text objects use it. */
  const moveByCommand: Motion = (_, { line = '' }) => {
    const start = buffer.cursor
    execute(line)
    const { selecting, anchor, cursor } = buffer
    if (selecting) parts.runNormal(['<Esc>'], false)
    buffer.anchor = selecting ? anchor : start
    buffer.moveTo(cursor)
    return !selecting ? 'exclusive' : selecting === 'visual-line' ? 'linewise' : 'inclusive'
  }

  const running = (description: string, line: string): Tables['actions'][string] => [
    description,
    (): Outcome => execute(line),
  ]
  return {
    source: (vimrc) => sourceVimrc(context, read, vimrc),
    askForLine,
    tables: {
      motions: { ':': ['', moveByCommand] },
      actions: {
        ':': ['Command line', (_, command): Outcome => ask(command)],
        '&': ['Substitute again', (_, command): Outcome => execute(`${rangeOf(command)}&`)],
        'g&': running('Substitute again everywhere', '%s//~/&'),
        ZZ: running('Save and close', 'xit'),
        ZQ: running('Close', 'quit!'),
      },
      visualOperators: { ':': ['Command line', (_, __, command): Outcome => ask(command)] },
    },
  }
}
