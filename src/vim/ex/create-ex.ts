import type { Command, Outcome, Prompt } from '../grammar/editing'
import { CommandError, fail } from '../limits'
import type { Tables } from '../text/tables'
import { unsupported } from '../text/unsupported'
import { splitAtBar, type ExCall, type ExCommand, type ExContext, type ExTable } from './ex-command'
import { REPEATING_COMMANDS } from './global'
import { LINE_COMMANDS } from './line-commands'
import { OTHER_COMMANDS } from './other-commands'
import { readRange } from './range'
import { settingCommands, wordsOfSet } from './settings'
import { SUBSTITUTE_COMMANDS } from './substitute'

/** A line of a vimrc that was not applied, or one such part of a line. */
export interface VimSkippedLine {
  /** Its number, from 1. */
  readonly line: number
  /** What was skipped: `set number` for the line `set number ignorecase`. */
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

  /** Runs a line of a vimrc, in which only settings count. `skip` hears of each part that fails. */
  function configure(line: string, skip: (part: string, reason: string) => void): void {
    function attempt<Result>(part: string, work: () => Result): Result | undefined {
      try {
        return work()
      } catch (error) {
        if (!(error instanceof CommandError)) throw error
        return void skip(part.trim(), error.message)
      }
    }
    for (let rest: string | undefined = line; rest?.trim() && !/^\s*"/.test(rest);) {
      const input: string = rest.replace(/^[\s:]*(?:sil(?:ent)?!?\s+)?/, '')
      // Where a command that we lack ends is not known, so the rest of the line goes with it.
      const found: ReturnType<typeof read> | undefined = attempt(rest, () => {
        const parsed = read(input, { first: 0, last: 0, given: 0 }, false)
        return parsed[0].configures ? parsed : fail(`:${parsed[1].name} is not run from a vimrc`)
      })
      if (!found) return
      const [command, call, next]: ReturnType<typeof read> = found
      const words = /^set(?:local)?$/.test(call.name) ? wordsOfSet(call.argument) : undefined
      for (const argument of words ?? [])
        attempt(`${call.name} ${argument}`, () => command.run(context, { ...call, argument }))
      const part = next === undefined ? rest : rest.slice(0, -next.length - 1)
      if (!words) attempt(part, () => command.run(context, call))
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
      const skip = (part: string, reason: string): void =>
        void skipped.push({ line, text: part, reason })
      if (isInBlock) skip(text, 'Not supported: conditions, loops, functions and groups')
      else configure(text, skip)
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
