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

const BLOCK_START = /^(?:if|fu(?:n\w*)?|for|wh\w*|try|def|aug\w*(?!\s+END\b))\b!?/i
const BLOCK_END = /(?:^|\|\s*)(?:en|end(?:i|if|f\w*|w\w*|t\w*|def)?|aug\w*\s+END)\s*(?:".*)?$/i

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

/** Applies the settings of a vimrc, and gives what it has skipped. */
export function sourceVimrc(
  context: ExContext,
  read: ReadCommand,
  vimrc: string,
): VimSkippedLine[] {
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
    else configure(context, read, text, skip)
  }
  context.buffer.message = undefined
  return skipped
}
