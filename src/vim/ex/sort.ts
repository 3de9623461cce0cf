import { fail } from '../limits'
import { splitPattern } from '../pattern/parse-pattern'
import { lineStarts } from '../text/lines'
import {
  regionOrAll,
  splitAtBar,
  trailing,
  type ExCall,
  type ExCommand,
  type ExContext,
} from './ex-command'

const NUMBERS: Readonly<Record<string, readonly [RegExp, (number: string) => number]>> = {
  n: [/-?\d+/, Number],
  f: [/^\s*[+-]?\d*\.?\d+(?:e[+-]?\d+)?/i, Number],
  x: [/-?(?:0x)?[\da-f]+/i, (number): number => parseInt(number, 16)],
}

function sortLines({ buffer }: ExContext, { range, argument, bang }: ExCall): void {
  const { text, searches } = buffer
  const { from, to } = regionOrAll(buffer, range)
  const [, before = '', delimiter, after = ''] =
    /^([a-z\s]*)(?:(\W)(.*))?$/s.exec(argument) ?? trailing(argument)
  const [source, more = ''] = delimiter ? splitPattern(after, delimiter) : []
  const flags = before + more
  if (/[^nfxiur\s]/.test(flags)) fail(`Invalid argument: ${flags.trim()}`)
  const query = source === undefined ? undefined : source ? { source } : searches.use()
  const [numberPattern, toNumber] = NUMBERS[/[nfx]/.exec(flags)?.[0] ?? ''] ?? []
  const fold = (line: string): string => (flags.includes('i') ? line.toLowerCase() : line)

  function keyOf(line: string, start: number): string | number {
    const [match] = query ? searches.all(query, start, start + line.length, true) : []
    const part = !query
      ? line
      : !match
        ? ''
        : flags.includes('r')
          ? (match.groups[0] ?? '')
          : line.slice(match.to - start)
    if (!numberPattern) return fold(part)
    const number = numberPattern.exec(part)?.[0]
    return number === undefined ? -Infinity : (toNumber?.(number) ?? 0)
  }

  const starts = lineStarts(text, from, to)
  if (starts.length === 1) return
  const keyed = text
    .slice(from, to)
    .split('\n')
    .map((line, index) => ({ line, key: keyOf(line, starts[index] ?? 0) }))
    .sort((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0))
  const lines = (bang ? keyed.reverse() : keyed).map(({ line }) => line)
  const kept = flags.includes('u')
    ? lines.filter((line, index) => !index || fold(line) !== fold(lines[index - 1] ?? ''))
    : lines
  buffer.marks.noteJump(buffer.cursor)
  buffer.replace(from, to, kept.join('\n'))
  buffer.moveTo(text.firstNonBlank(from))
}

export const sort: ExCommand = {
  run: sortLines,
  split(argument) {
    // A `|` in the pattern does not end the command.
    const [start, delimiter] = /^[a-z\s]*([^\w\s|])/.exec(argument) ?? []
    const rest =
      start && delimiter
        ? (splitPattern(argument.slice(start.length), delimiter)[1] ?? '')
        : argument
    const [own, next] = splitAtBar(rest)
    return [argument.slice(0, argument.length - rest.length) + own, next]
  },
}
