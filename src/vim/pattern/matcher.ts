// Vim's patterns run on a backtracking matcher of our own. A RegExp cannot be stopped once it runs,
// so one such as `\(a*\)*b` would hang the page, and it has no `\zs` or `\%V`.
import { VimError } from '../limits'
import type { ParsedPattern } from './parse-pattern'
import { KEYWORD, type Anchor, type CharacterNode, type PatternNode } from './pattern-node'

/** Whole lines of a text, and where they are in it. */
export interface Subject {
  readonly text: string
  readonly offset: number
  /** The length of the whole text. */
  readonly textLength: number
  /** Whether an offset of the whole text was in the last visual selection. */
  isSelected(offset: number): boolean
}

/** A match, in offsets of the whole text. */
export interface Match {
  readonly from: number
  readonly to: number
  /** The text of the match, and then of each group. */
  readonly groups: readonly string[]
}

export interface Pattern {
  readonly multiline: boolean
  /** The first match that is tried at an index of the subject from `start` to `last`. */
  find(subject: Subject, start: number, last: number): Match | undefined
}

/** Matches the rest of the pattern from an index. */
type Step = (at: number) => boolean

const STEPS_BETWEEN_CLOCK_READS = 20_000
const TOO_SLOW = 'The search was stopped: the pattern takes too long on this text.'

/** Gives the test for one character, which returns the index after it, or -1. */
function characterTest(
  node: CharacterNode,
  ignoresCase: boolean,
): (text: string, at: number) => number {
  const expression = new RegExp(node.source, ignoresCase && !node.exactCase ? 'iuy' : 'uy')
  const test = (text: string, at: number): number => {
    expression.lastIndex = at
    return expression.test(text) ? expression.lastIndex : -1
  }
  /** For each ASCII character: 1 if it is in the set, -1 if not, 0 if it has not been asked. */
  const known = new Int8Array(128)
  known[10] = node.newline ? 1 : -1
  return (text, at) => {
    if (at >= text.length) return -1
    const code = text.charCodeAt(at)
    if (code > 127) return test(text, at)
    return (known[code] ||= test(text, at) < 0 ? -1 : 1) > 0 ? at + 1 : -1
  }
}

const isLowSurrogate = (text: string, at: number): boolean =>
  (text.charCodeAt(at) & 0xfc00) === 0xdc00
const before = (text: string, at: number): number => at - (isLowSurrogate(text, at - 1) ? 2 : 1)

/**
 * A RegExp for characters that every match of a node holds. It has no repeats, so it cannot hang,
 * and it lets the matcher skip the lines that lack them at native speed.
 */
function requiredText(node: PatternNode, ignoresCase: boolean): string {
  const inner = (child: PatternNode): string => requiredText(child, ignoresCase)
  if (node.type === 'character')
    return ignoresCase && node.source.startsWith('[^') ? '' : node.source
  if (node.type === 'group' || (node.type === 'repeat' && node.min > 0)) return inner(node.node)
  if (node.type === 'alternatives') {
    const options = node.nodes.map(inner)
    return options.includes('') ? '' : `(?:${options.join('|')})`
  }
  if (node.type !== 'sequence') return ''
  const runs = ['']
  for (const child of node.nodes) {
    const source = inner(child)
    if (source && child.type === 'character') runs[runs.length - 1] += source
    else runs.push(source, '')
  }
  // Literal characters rule out more lines than sets do.
  const worth = (run: string): number => (run ? run.replace(/\[.*?\]/g, '').length + 1 : 0)
  return runs.reduce((best, run) => (worth(run) > worth(best) ? run : best))
}

/** Compiles a pattern. `isLate` is asked now and then, and stops the matching with a `VimError`. */
export function compilePattern(
  parsed: ParsedPattern,
  ignoresCase: boolean,
  isLate: () => boolean,
): Pattern {
  let subject: Subject
  let text = ''
  let steps = 0
  /** The start and the end of each group. Those of group 0 are set by `\zs` and `\ze`. */
  const bounds: number[] = []
  const keyword = characterTest({ type: 'character', source: KEYWORD }, false)
  const isKeywordAt = (at: number): boolean => at >= 0 && keyword(text, at) >= 0
  const groupText = (index: number): string =>
    text.slice(bounds[index * 2] ?? 0, bounds[index * 2 + 1] ?? 0)

  const anchors: Record<Anchor, Step> = {
    'line-start': (at) => at === 0 || text[at - 1] === '\n',
    'line-end': (at) => at === text.length || text[at] === '\n',
    'word-start': (at) => isKeywordAt(at) && !isKeywordAt(before(text, at)),
    'word-end': (at) => !isKeywordAt(at) && isKeywordAt(before(text, at)),
    'text-start': (at) => subject.offset + at === 0,
    'text-end': (at) => subject.offset + at === subject.textLength,
    selection: (at) => subject.isSelected(subject.offset + at),
  }

  function spend(amount = 1): void {
    if ((steps += amount) < STEPS_BETWEEN_CLOCK_READS) return
    steps = 0
    if (isLate()) throw new VimError(TOO_SLOW)
  }

  const noting =
    (slot: number, next: Step): Step =>
    (at) => {
      const previous = bounds[slot]
      bounds[slot] = at
      if (next(at)) return true
      bounds[slot] = previous as number
      return false
    }

  /** A repeat of one character is a loop, so that `.*` on a long line does not fill the stack. */
  function repeatCharacter(
    node: CharacterNode,
    min: number,
    max: number,
    lazy: boolean,
    next: Step,
  ): Step {
    const test = characterTest(node, ignoresCase)
    return (at) => {
      let count = 0
      for (let end; count < max; count++, at = end) {
        if (lazy && count >= min && next(at)) return true
        if ((end = test(text, at)) < 0) break
      }
      spend(count + 1)
      if (lazy) return count === max && next(at)
      for (; count >= min; count--, at = before(text, at)) if (next(at)) return true
      return false
    }
  }

  function repeat(node: PatternNode, min: number, max: number, lazy: boolean, next: Step): Step {
    let count = 0
    let lastStart = -1
    const round: Step = (at) => {
      spend()
      const [done, start] = [count, lastStart]
      const attempt = (step: Step, newCount: number): boolean => {
        ;[count, lastStart] = [newCount, at]
        const matched = step(at)
        ;[count, lastStart] = [done, start]
        return matched
      }
      // A round that matched nothing would repeat for ever.
      const again = (): boolean =>
        done < max && (done < min || at !== start) && attempt(body, done + 1)
      if (done < min) return again()
      return lazy ? next(at) || again() : again() || next(at)
    }
    const body = compile(node, round)
    return (at) => {
      const outer = [count, lastStart] as const
      ;[count, lastStart] = [0, -1]
      const matched = round(at)
      ;[count, lastStart] = outer
      return matched
    }
  }

  function compile(node: PatternNode, next: Step): Step {
    let end = 0
    switch (node.type) {
      case 'character': {
        const test = characterTest(node, ignoresCase)
        return (at) => (at = test(text, at)) >= 0 && next(at)
      }
      case 'sequence':
        return node.nodes.reduceRight((rest, child) => compile(child, rest), next)
      case 'alternatives': {
        const options = node.nodes.map((child) => compile(child, next))
        return (at) => (spend(), options.some((option) => option(at)))
      }
      case 'group':
        return noting(node.index * 2, compile(node.node, noting(node.index * 2 + 1, next)))
      case 'match-start':
      case 'match-end':
        return noting(node.type === 'match-start' ? 0 : 1, next)
      case 'anchor': {
        const holds = anchors[node.anchor]
        return (at) => holds(at) && next(at)
      }
      case 'backreference':
        return (at) => {
          const wanted = groupText(node.index)
          const found = text.slice(at, at + wanted.length)
          const isSame = ignoresCase
            ? found.toLowerCase() === wanted.toLowerCase()
            : found === wanted
          return isSame && next(at + wanted.length)
        }
      case 'repeat':
        return node.node.type === 'character'
          ? repeatCharacter(node.node, node.min, node.max, node.lazy, next)
          : repeat(node.node, node.min, node.max, node.lazy, next)
      case 'ahead':
      case 'atomic': {
        const inner = compile(node.node, (at) => ((end = at), true))
        return (at) => inner(at) !== node.negated && next(node.type === 'atomic' ? end : at)
      }
      case 'behind': {
        const inner = compile(node.node, (at) => at === end)
        return (at) => {
          let found = false
          // As in Vim, it looks no further back than the line above.
          for (
            let start = at, breaks = 0;
            start >= 0 && breaks <= +parsed.multiline && !found;
            start--
          ) {
            spend()
            end = at
            found = inner(start)
            if (text[start - 1] === '\n') breaks++
          }
          return found !== node.negated && next(at)
        }
      }
    }
  }

  let matchEnd = 0
  const matchAt = compile(parsed.root, (at) => ((matchEnd = at), true))
  const required = parsed.multiline ? '' : requiredText(parsed.root, ignoresCase)
  const hint = required ? new RegExp(required, ignoresCase ? 'giu' : 'gu') : undefined

  function findFrom(at: number, last: number): Match | undefined {
    while (at <= last) {
      let stop = last
      if (hint) {
        hint.lastIndex = at
        const found = hint.exec(text)?.index
        if (found === undefined) return undefined
        // A match must start on the line where the required text was found, and not after that text.
        let start = found
        while (start > at && text[start - 1] !== '\n') start--
        at = start
        stop = found
      }
      for (; at <= stop && at <= last; at++) {
        spend()
        if (isLowSurrogate(text, at) || !matchAt(at)) continue
        const from = bounds[0] ?? at
        const to = Math.max(bounds[1] ?? matchEnd, from)
        const groups = Array.from({ length: Math.max(bounds.length >> 1, 1) }, (_, index) =>
          index ? groupText(index) : text.slice(from, to),
        )
        const inText = (index: number): number =>
          Math.min(subject.offset + index, subject.textLength)
        return { from: inText(from), to: inText(to), groups }
      }
    }
    return undefined
  }

  return {
    multiline: parsed.multiline,
    find(next, start, last): Match | undefined {
      subject = next
      text = next.text
      bounds.length = 0
      try {
        return findFrom(start, last)
      } catch (error) {
        // The stack has run out: a RangeError in most engines, an InternalError in Firefox.
        throw error instanceof VimError ? error : new VimError(TOO_SLOW, { cause: error })
      }
    },
  }
}
