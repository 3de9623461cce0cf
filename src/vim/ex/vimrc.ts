import { NO_RANGE } from './range'
import { CommandError, fail } from '../limits'
import type { ExContext, ReadCommand } from './ex-command'
import { wordsOfSet } from './set'

/** A line of a vimrc that was not applied, or one such part of a line. */
export interface VimSkippedLine {
  /** Its number, from 1. */
  readonly line: number
  /** What was skipped: `set number` for the line `set number ignorecase`. */
  readonly text: string
  readonly reason: string
}

const BLOCK_START =
  /^(?:if|fu(?:n\w*)?(?=!?\s+\S+\s*\()|for|wh(?:i|il|ile)?|try|(?:export\s+)?def|aug\w*(?!\s+END\b))\b/i
const BLOCK_END = /^(?:en|end(?:i|if|f\w*|w\w*|t\w*|def)?|aug\w*\s+END)\s*(?:["#].*)?$/i
/** The commands to which a `|` and what follows it belong. */
const TAKES_BARS = /^(?:au(?:t\w*)?|com(?:m\w*)?|g|global|norm\w*)\b/
const PREFIX = /^[\s:]*(?:sil(?:ent)?!?\s+)?/
/** What a wrong encoding leaves: a NUL from UTF-16, or the replacement character from Latin-1. */
const UNDECODED = /[\0\ufffd]/

/** How many conditions, loops, functions and groups a line opens, less those that it closes. */
function blocksOpenedBy(line: string): number {
  let opened = 0
  for (const part of line.split(/(?<!\\)\|/)) {
    const command = part.replace(PREFIX, '')
    if (command.startsWith('"') || TAKES_BARS.test(command)) break
    if (BLOCK_START.test(command)) opened++
    else if (BLOCK_END.test(command)) opened--
  }
  return opened
}

/** The lines that hold commands, each joined with the lines that continue it with a `\`. */
function commandLines(vimrc: string): { line: number; text: string }[] {
  const lines: { line: number; text: string }[] = []
  vimrc.split(/\r\n?|\n/).forEach((written, index) => {
    // This also removes a byte order mark.
    const text = written.trimStart()
    const last = lines.at(-1)
    if (last && text.startsWith('\\')) last.text += text.slice(1)
    else if (!text.startsWith('"\\ ')) lines.push({ line: index + 1, text })
  })
  return lines.filter(({ text }) => text && !text.startsWith('"'))
}

/** Runs a line of a vimrc, in which only settings count. `skip` hears of each part that fails. */
function configure(
  context: ExContext,
  read: ReadCommand,
  line: string,
  skip: (part: string, reason: string) => void,
): void {
  function attempt<Result>(part: string, work: () => Result): Result | undefined {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof CommandError)) throw error
      return void skip(part, error.message)
    }
  }
  for (let rest: string | undefined = line; rest?.trim() && !/^\s*"/.test(rest);) {
    const input: string = rest.replace(PREFIX, '')
    // Where a command that we lack ends is not known, so the rest of the line goes with it.
    const found: ReturnType<typeof read> | undefined = attempt(rest, () => {
      const parsed = read(input, NO_RANGE, false)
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

/** Applies the settings of a vimrc, and gives what it has skipped. */
export function sourceVimrc(
  context: ExContext,
  read: ReadCommand,
  vimrc: string,
): VimSkippedLine[] {
  const skipped: VimSkippedLine[] = []
  let depth = 0
  for (const { line, text } of commandLines(vimrc)) {
    const skip = (part: string, reason: string): void =>
      void skipped.push({ line, text: part.trim(), reason })
    // Conditions and functions are not evaluated, so nothing inside them may be applied.
    const isInBlock = depth > 0 || BLOCK_START.test(text.replace(PREFIX, ''))
    depth = Math.max(depth + blocksOpenedBy(text), 0)
    if (isInBlock) skip(text, 'Not supported: conditions, loops, functions and groups')
    else if (UNDECODED.test(text.replace(/\s".*/, '')))
      skip(text, 'The file was read in the wrong encoding: save it as UTF-8')
    else configure(context, read, text, skip)
  }
  context.buffer.message = undefined
  return skipped
}
