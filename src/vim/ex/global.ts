// `:global` and `:normal`, which run other commands for each line.
import { isPrompt, onceAnswered, type Outcome } from '../grammar/editing'
import { keysOfText } from '../grammar/notation'
import { fail } from '../limits'
import { splitPattern } from '../pattern/parse-pattern'
import type { Buffer } from '../text/buffer'
import { lineNumbered, lineNumberOf, lineStarts } from '../text/lines'
import { adjustPosition, type Edit, type Position } from '../text/marks'
import type { Region } from '../text/region'
import {
  regionOf,
  regionOrAll,
  takesWholeLine,
  type ExCommand,
  type ExContext,
  type ExTable,
} from './ex-command'

/** Visits lines that edits may move or delete meanwhile. It waits while a visit asks questions, as `:s///c` does. */
function forEachLine(
  { buffer, spend }: ExContext,
  starts: readonly number[],
  visit: () => Outcome,
): Outcome {
  const positions = starts.map((line): Position => ({ line, column: 0 }))
  let next = 0
  // An edit above the unvisited lines moves them all by the same amount. It is added up here, since
  // updating each of them after each edit would be slow in a long text.
  let shift = 0
  function follow(edit: Edit): void {
    const growth = edit.inserted.length - edit.removed.length
    for (let index = next, position; (position = positions[index]); index++) {
      if (position.line + shift > edit.from + edit.removed.length) break
      position.line += shift
      adjustPosition(position, edit)
      position.line -= shift + growth
    }
    shift += growth
  }

  function following(work: () => Outcome): Outcome {
    buffer.marks.followers.add(follow)
    try {
      const outcome = work()
      if (!isPrompt(outcome)) return outcome
      return { ...outcome, answer: (text) => following(() => outcome.answer(text)) }
    } finally {
      buffer.marks.followers.delete(follow)
    }
  }

  function visitRest(): Outcome {
    for (let position; (position = positions[next++]);) {
      if (position.fate) continue
      spend()
      buffer.moveTo(position.line + shift)
      const outcome = visit()
      if (isPrompt(outcome))
        return onceAnswered(outcome, (_, wasCancelled) => wasCancelled || visitRest())
    }
  }
  return following(visitRest)
}

/** The lines of a region that a pattern matches, or with `inverted` those that it does not. */
function matchingLines(
  { text, searches }: Buffer,
  source: string,
  { from, to }: Region,
  inverted: boolean,
  mayBeNone: boolean,
): number[] {
  const query = searches.useAndRemember({ source })
  const matching = new Set(
    searches.all(query, from, to, true).map((match) => text.lineStart(match.from)),
  )
  const lines = inverted
    ? lineStarts(text, from, to).filter((line) => !matching.has(line))
    : [...matching]
  return lines.length > 0 || mayBeNone
    ? lines
    : fail(`Pattern ${inverted ? 'found in every line' : 'not found'}: ${query.source}`)
}

const global: ExCommand = {
  split: takesWholeLine,
  run(context, { name, range, argument, bang, inGlobal }) {
    const { buffer } = context
    if (!/^[^\w\s"|\\]/.test(argument)) fail(':global needs a pattern, as in :g/old/d')
    const [source, command = ''] = splitPattern(argument.slice(1), argument.charAt(0))
    const region = inGlobal ? regionOf(buffer, range) : regionOrAll(buffer, range)
    const lines = matchingLines(buffer, source, region, bang || name === 'vglobal', inGlobal)
    buffer.marks.noteJump(buffer.cursor)
    return forEachLine(context, lines, () =>
      context.execute(command.trim() ? command : 'print', true),
    )
  },
}

const normal: ExCommand = {
  split: takesWholeLine,
  run({ buffer, runNormal }, { range, argument, bang }) {
    const { text } = buffer
    const keys = keysOfText(argument || fail(':normal needs keys'))
    if (!range.given) return runNormal(keys, !bang)
    const { from, to } = regionOf(buffer, range)
    // As in Vim, it goes by line numbers, whatever the keys add or delete. Lines are counted from the
    // top only after an edit above the line, since doing so for each would be slow in a long text.
    const [first, count] = [lineNumberOf(text, from), lineStarts(text, from, to).length]
    let line = from
    let hasMoved = false
    const follow = (edit: Edit): void => void (hasMoved ||= edit.from < line)
    buffer.marks.followers.add(follow)
    try {
      for (let done = 1; done <= count; done++) {
        buffer.moveTo(line)
        runNormal(keys, !bang)
        line = hasMoved ? lineNumbered(text, first + done) : (text.adjacentLine(line, 1) ?? line)
        hasMoved = false
      }
    } finally {
      buffer.marks.followers.delete(follow)
    }
  },
}

export const REPEATING_COMMANDS: ExTable = {
  'g[lobal]': global,
  'v[global]': global,
  'norm[al]': normal,
}
