import { addToHistory } from '../grammar/command-line'
import { CommandError, fail, VimError } from '../limits'
import { compilePattern, type Match, type Pattern, type Subject } from '../pattern/matcher'
import { parsePattern } from '../pattern/parse-pattern'
import type { VimRange } from './editor'
import type { Registers } from './registers'
import type { Text } from './text'

/** A pattern as it was typed. `*` does not go by `smartcase`, and `:s` has flags for the case. */
export interface Query {
  readonly source: string
  readonly ignoresCase?: boolean
}

/** Where the cursor goes from a match: `/a/e+1` is one character after its end. */
export interface SearchOffset {
  readonly from: 'start' | 'end' | 'line'
  readonly distance: number
}

/** The last `:s`, for `&`. */
export interface Substitution {
  readonly query: Query
  readonly replacement: string
  readonly flags: string
}

const FIRST_CHUNK = 2_000
// The time limits in ms: for all searches of one key, and for a search that only highlights.
const KEY_TIME = 1_000
const DISPLAY_TIME = 12
const MOST_HIGHLIGHTS = 2_000

/** Finds patterns in a text, and remembers the last search. */
export class Searches {
  readonly history: string[] = []
  private last: Query | undefined
  direction: { readonly forward: boolean; readonly offset?: SearchOffset } = { forward: true }
  substitution: Substitution | undefined
  /** What is highlighted. `:nohlsearch` clears it until the next search. */
  highlighted: Query | undefined
  private compiled: { key: string; pattern: Pattern } | undefined
  private timeLeft = KEY_TIME
  private deadline = Infinity

  constructor(
    private readonly text: Text,
    private readonly registers: Registers,
    private readonly selectionTest: () => Subject['isSelected'],
  ) {}

  startKey(): void {
    this.timeLeft = KEY_TIME
  }

  /** Makes a query the last one. An empty pattern stands for the last one. */
  use(query: Query = { source: '' }): Query {
    const used = query.source ? query : (this.last ?? fail('No previous pattern'))
    this.last = this.highlighted = used
    this.registers.write('/', { text: used.source, linewise: false })
    return used
  }

  /** Leaves no last pattern, as `:let @/ = ""` does. */
  forget(): void {
    this.last = this.highlighted = undefined
    this.registers.write('/', { text: '', linewise: false })
  }

  /** Runs a command, and then puts back the last pattern and the history: `:keeppatterns`. */
  keepingLast<Result>(run: () => Result): Result {
    const { last, highlighted } = this
    const history = [...this.history]
    try {
      return run()
    } finally {
      if (last) this.use(last)
      else this.forget()
      this.highlighted = highlighted
      this.history.splice(0, Infinity, ...history)
    }
  }

  /** Like `use`, for a pattern that was not typed at the `/` prompt but belongs in its history. */
  useAndRemember(query: Query): Query {
    addToHistory(this.history, query.source)
    return this.use(query)
  }

  /**
   * The matches that begin on the lines from one's start to another's end, in order. With
   * `firstOnly`, the first of each line.
   */
  all(query: Query, from: number, to: number, firstOnly = false, most = Infinity): Match[] {
    const pattern = this.compile(query)
    const subject = this.subject(pattern, from, to)
    const { text, offset } = subject
    const matches: Match[] = []
    this.deadline = performance.now() + this.timeLeft
    try {
      for (let at = from - offset; matches.length < most;) {
        const match = pattern.find(subject, at, to - offset)
        if (!match) break
        const [start, end] = [match.from - offset, match.to - offset]
        // Vim's rule: an empty match directly after another match does not count.
        if (start < end || matches.at(-1)?.to !== match.from) matches.push(match)
        at = Math.max(start < end ? end : end + 1, at + 1)
        // After a match, the end of the same line is not tried, unless the pattern can match a line break.
        const endsLine = (text[at] ?? '\n') === '\n' && text[at - 1] !== '\n' && !pattern.multiline
        if (firstOnly && !match.groups[0]?.includes('\n'))
          at = text.indexOf('\n', end) + 1 || Infinity
        else if (endsLine) at++
      }
    } finally {
      this.timeLeft = this.deadline - performance.now()
    }
    return matches
  }

  /** The nearest match in a direction that `isBeyond` accepts, or with `wrapscan` the farthest the other way. */
  nearest(
    query: Query,
    origin: number,
    forward: boolean,
    isBeyond: (match: Match) => boolean,
  ): { match: Match; wrapped: boolean } {
    const { text } = this
    const found = this.scan(query, origin, forward ? text.length : 0, forward, isBeyond)
    if (found) return { match: found, wrapped: false }
    if (!text.options.wrapscan)
      fail(`Search hit ${forward ? 'BOTTOM' : 'TOP'} without a match for: ${query.source}`)
    const match = this.scan(query, forward ? 0 : text.length, origin, forward, () => true)
    return match ? { match, wrapped: true } : fail(`Pattern not found: ${query.source}`)
  }

  /** Runs a search for highlights or a preview. If its pattern is wrong, slow or not found, it gives nothing. */
  briefly<Result>(search: () => Result): Result | undefined {
    const { timeLeft } = this
    this.timeLeft = DISPLAY_TIME
    try {
      return search()
    } catch (error) {
      if (error instanceof CommandError || error instanceof VimError) return undefined
      throw error
    } finally {
      this.timeLeft = timeLeft
    }
  }

  /** The matches to highlight in a range. */
  highlights(from: number, to: number): VimRange[] {
    const { text, highlighted: query } = this
    text.invalidate()
    const [start, end] = [text.lineStart(from), text.lineEnd(to)]
    const matches = query && this.briefly(() => this.all(query, start, end, false, MOST_HIGHLIGHTS))
    return matches?.filter((match) => match.from < match.to) ?? []
  }

  /** Searches in growing chunks of lines, so that a near match costs little in a large text. */
  private scan(
    query: Query,
    start: number,
    end: number,
    forward: boolean,
    accepts: (match: Match) => boolean,
  ): Match | undefined {
    const { text } = this
    for (
      let at = start, size = FIRST_CHUNK;
      forward ? at <= end : at >= end;
      size = Math.min(size * 2, 32_000)
    ) {
      const from = text.lineStart(forward ? at : Math.max(at - size, end))
      const to = text.lineEnd(forward ? Math.min(at + size, end) : at)
      const matches = this.all(query, from, to)
      const found = forward ? matches.find(accepts) : matches.findLast(accepts)
      if (found) return found
      at = forward ? to + 1 : from - 1
    }
    return undefined
  }

  private compile({ source, ignoresCase }: Query): Pattern {
    const { ignorecase, smartcase } = this.text.options
    const hasCapital = /\p{Lu}/u.test(source.replace(/\\[_%]?./g, ''))
    const ignores = ignoresCase ?? (ignorecase && !(smartcase && hasCapital))
    const replacement = this.substitution?.replacement
    const key = JSON.stringify([source, ignores, replacement])
    if (this.compiled?.key !== key) {
      const parsed = parsePattern(source, replacement)
      const isLate = (): boolean => performance.now() > this.deadline
      this.compiled = {
        key,
        pattern: compilePattern(parsed, parsed.ignoresCase ?? ignores, isLate),
      }
    }
    return this.compiled.pattern
  }

  private subject({ multiline }: Pattern, from: number, to: number): Subject {
    const { text } = this
    const [start, end] = multiline ? [text.adjacentLine(from, -1) ?? 0, text.length] : [from, to]
    let isSelected: Subject['isSelected'] | undefined
    return {
      // To a pattern, the last line ends in a line break too.
      text: text.slice(start, end) + (multiline ? '\n' : ''),
      offset: start,
      textLength: text.length,
      isSelected: (offset) => (isSelected ??= this.selectionTest())(offset),
    }
  }
}
