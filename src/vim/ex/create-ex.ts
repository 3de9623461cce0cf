import type { Command, Outcome, Prompt } from '../grammar/editing'
import type { Tables } from '../text/table'
import { unsupported } from '../text/unsupported'
import {
  splitAtBar,
  type ExCall,
  type ExCommand,
  type ExContext,
  type ExTable,
  type ReadCommand,
} from './ex-command'
import { REPEATING_COMMANDS } from './global'
import { LINE_COMMANDS } from './line-commands'
import { MAP_COMMANDS } from './map-commands'
import { OTHER_COMMANDS } from './other-commands'
import { readRange } from './range'
import { SET_COMMANDS } from './set'
import { SUBSTITUTE_COMMANDS } from './substitute'
import { sourceVimrc, type VimSkippedLine } from './vimrc'

/** Runs `:` commands. */
export interface Ex {
  /** The keys that lead to them: `:`, `&`, `ZZ` and the like. */
  readonly tables: Partial<Tables>
  source(vimrc: string): VimSkippedLine[]
}

interface NamedCommand {
  readonly name: string
  /** The least that must be typed of the name. */
  readonly shortest: string
  readonly command: ExCommand
}

/** The app's commands come before Vim's own of the same name. */
export function createEx(parts: Omit<ExContext, 'execute'>, appCommands: ExTable): Ex {
  const { buffer } = parts
  const context: ExContext = { ...parts, execute }
  const history: string[] = []
  const commands = [
    appCommands,
    SUBSTITUTE_COMMANDS,
    LINE_COMMANDS,
    REPEATING_COMMANDS,
    OTHER_COMMANDS,
    SET_COMMANDS,
    MAP_COMMANDS,
  ]
    .flatMap((table) => Object.entries(table))
    .map(([written, command]): NamedCommand => ({
      name: written.replace(/[[\]]/g, ''),
      shortest: written.replace(/\[.*/, ''),
      command,
    }))

  function read(input: string, range: ExCall['range'], inGlobal: boolean): ReturnType<ReadCommand> {
    const [typed = ''] = /^(?:[A-Z][A-Za-z\d]*|[a-z][A-Za-z]*|.)/su.exec(input) ?? []
    const { name, command } =
      commands.find(({ name, shortest }) => name.startsWith(typed) && typed.startsWith(shortest)) ??
      unsupported(`:${input.trim().slice(0, 40)}`)
    const bang = !command.takesNoBang && input[typed.length] === '!'
    const [argument, next] = (command.split ?? splitAtBar)(
      input.slice(typed.length + +bang).trimStart(),
    )
    return [command, { name, range, bang, argument, inGlobal }, next]
  }

  function execute(line: string, inGlobal = false): Outcome {
    let outcome: Outcome = undefined
    for (let rest: string | undefined = line; rest !== undefined && !/^\s*"/.test(rest);) {
      parts.spend()
      const [range, input] = readRange(buffer, rest)
      if (input && input[0] !== '|') {
        const [command, call, next] = read(input, range, inGlobal)
        outcome = command.run(context, call)
        if (outcome && typeof outcome === 'object') break
        rest = next
      } else {
        if (range.given) buffer.moveTo(buffer.text.firstNonBlank(Math.max(range.last, 0)))
        rest = input ? input.slice(1) : undefined
      }
    }
    return outcome
  }

  function ask({ mode, count }: Command): Prompt {
    const lines = count && count > 1 ? `.,.+${count - 1}` : count ? '.' : ''
    return {
      type: 'prompt',
      label: ':',
      text: mode === 'normal' ? lines : "'<,'>",
      history,
      complete(text): string | undefined {
        const [, range, start = ''] = /^([^a-zA-Z]*)([a-zA-Z]+)$/.exec(text) ?? []
        const name = start ? commands.find((each) => each.name.startsWith(start))?.name : undefined
        return start ? `${range}${name ?? start}` : undefined
      },
      answer(line): Outcome {
        if (line === undefined) return
        try {
          return execute(line)
        } finally {
          if (line) buffer.registers.write(':', { text: line, linewise: false })
        }
      },
    }
  }

  const running = (description: string, line: string): Tables['actions'][string] => [
    description,
    (): Outcome => execute(line),
  ]
  return {
    source: (vimrc) => sourceVimrc(context, read, vimrc),
    tables: {
      actions: {
        ':': ['Command line', (_, command): Outcome => ask(command)],
        '&': running('Substitute again', '&'),
        'g&': running('Substitute again everywhere', '%s//~/&'),
        ZZ: running('Save and close', 'xit'),
        ZQ: running('Close', 'quit!'),
      },
      visualOperators: { ':': ['Command line', (_, __, command): Outcome => ask(command)] },
    },
  }
}
