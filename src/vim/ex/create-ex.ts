import type { Command, Outcome, Prompt } from '../grammar/editing'
import { CommandError, fail } from '../limits'
import type { Tables } from '../text/tables'
import { unsupported } from '../text/unsupported'
import { splitAtBar, type ExCall, type ExCommand, type ExContext, type ExTable } from './ex-command'
import { REPEATING_COMMANDS } from './global'
import { LINE_COMMANDS } from './line-commands'
import { OTHER_COMMANDS } from './other-commands'
import { readRange } from './range'
import { settingCommands } from './settings'
import { SUBSTITUTE_COMMANDS } from './substitute'

/** A line of a vimrc that was not applied, or not all of it. */
export interface VimSkippedLine {
  /** Its number, from 1. */
  readonly line: number
  readonly text: string
  readonly reason: string
}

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

const BLOCK_START = /^(?:if|fu(?:n\w*)?|for|wh\w*|try|def|aug\w*(?!\s+END\b))\b!?/i
const BLOCK_END = /(?:^|\|\s*)(?:en|end(?:i|if|f\w*|w\w*|t\w*|def)?|aug\w*\s+END)\s*(?:".*)?$/i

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
    settingCommands(),
  ]
    .flatMap((table) => Object.entries(table))
    .map(([written, command]): NamedCommand => ({
      name: written.replace(/[[\]]/g, ''),
      shortest: written.replace(/\[.*/, ''),
      command,
    }))

  /** Reads the command at the start of the input, and gives its call and the commands after its `|`. */
  function read(
    input: string,
    range: ExCall['range'],
    inGlobal: boolean,
  ): [ExCommand, ExCall, string | undefined] {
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

  /** Runs a line of a vimrc, in which only settings count. */
  function configure(line: string): void {
    for (let rest: string | undefined = line; rest?.trim() && !/^\s*"/.test(rest);) {
      const input = rest.replace(/^[\s:]*(?:sil(?:ent)?!?\s+)?/, '')
      const [command, call, next] = read(input, { first: 0, last: 0, given: 0 }, false)
      if (!command.configures) fail(`:${call.name} is not run from a vimrc`)
      command.run(context, call)
      rest = next
    }
  }

  function source(vimrc: string): VimSkippedLine[] {
    const skipped: VimSkippedLine[] = []
    const lines = vimrc.replace(/^\ufeff/, '').split(/\r\n?|\n/)
    let depth = 0
    for (let index = 0; index < lines.length; index++) {
      const line = index + 1
      let text = (lines[index] ?? '').trimStart()
      while (/^\s*\\/.test(lines[index + 1] ?? '')) text += lines[++index]?.trimStart().slice(1)
      if (!text.trim() || text.startsWith('"')) continue
      // Conditions and functions are not evaluated, so nothing inside them may be applied.
      if (BLOCK_START.test(text)) depth++
      const isInBlock = depth > 0
      if (isInBlock && BLOCK_END.test(text)) depth--
      try {
        if (isInBlock) unsupported('conditions, loops, functions and groups')
        configure(text)
      } catch (error) {
        if (!(error instanceof CommandError)) throw error
        skipped.push({ line, text, reason: error.message })
      }
    }
    buffer.message = undefined
    return skipped
  }

  const running = (description: string, line: string): Tables['actions'][string] => [
    description,
    (): Outcome => execute(line),
  ]
  return {
    source,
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
