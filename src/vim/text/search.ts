// The commands `/`, `?`, `n`, `*` and `gn`.
import type { Command, Outcome, Prompt } from '../grammar/editing'
import { fail } from '../limits'
import type { Match } from '../pattern/matcher'
import { splitPattern } from '../pattern/parse-pattern'
import { KEYWORD } from '../pattern/pattern-node'
import type { Buffer } from './buffer'
import type { VimRange } from './editor'
import { lineAbove, lineBelow } from './lines'
import { restAt, type Motion, type MotionType } from './motions'
import type { Query, SearchOffset } from './searches'
import type { Text } from './text'
import { Walker } from './walker'

/** A character that is neither blank nor part of a keyword. */
const SIGN = `[^\\s${KEYWORD.slice(1)}`
const OFFSET = /^([esb]?)([+-]?)(\d*)(?:;([/?])(.*))?$/s

function readOffset(kind = '', sign = '', digits = ''): SearchOffset | undefined {
  if (!kind && !sign && !digits) return undefined
  const distance = (digits ? +digits : sign ? 1 : 0) * (sign === '-' ? -1 : 1)
  return { from: kind === 'e' ? 'end' : kind ? 'start' : 'line', distance }
}

/** Where a match and an offset in characters put the cursor. */
function targetOf(text: Text, { from, to }: Match, offset: SearchOffset | undefined): number {
  if (!offset || offset.from === 'line') return from
  const walker = new Walker(text, offset.from === 'end' && to > from ? text.previous(to) : from)
  const step = offset.distance > 0 ? 'forwardOverEnd' : 'backOverEnd'
  for (let left = Math.abs(offset.distance); left > 0 && walker[step]() !== 'edge'; left--);
  return walker.at
}

/** Goes to the `count`th match from an offset. */
function goToMatch(
  buffer: Buffer,
  command: Command,
  query: Query,
  forward: boolean,
  origin: number,
): MotionType {
  const { text, searches } = buffer
  const { offset } = searches.direction
  let at = origin
  const seen = new Map<number, number>()
  for (let left = command.count ?? 1; left > 0; left--) {
    const start = at
    // A match at a line's end counts as one on its last character, or `n` would stay there.
    const { match, wrapped } = searches.nearest(query, start, forward, (each) =>
      forward
        ? text.onCharacter(targetOf(text, each, offset)) > start
        : targetOf(text, each, offset) < start,
    )
    if (wrapped)
      buffer.message = forward
        ? 'Search hit BOTTOM, continuing at TOP'
        : 'Search hit TOP, continuing at BOTTOM'
    at = targetOf(text, match, offset)
    // Once the search has wrapped to a match that it has seen, whole rounds of the count are skipped.
    const round = (seen.get(at) ?? left) - left
    if (round > 0) left = ((left - 1) % round) + 1
    seen.set(at, left)
  }
  if (offset?.from === 'line') {
    const { distance } = offset
    at =
      (distance < 0 ? lineAbove(text, at, -distance) : lineBelow(text, at, distance)) ??
      text.lineStart(at)
  }
  buffer.jumpTo(command.operator ? text.onCharacter(at) : restAt(buffer, command, at))
  return offset?.from === 'line' ? 'linewise' : offset?.from === 'end' ? 'inclusive' : 'exclusive'
}

/** `/` and `?`, once their line has been typed. `/a/;/b` searches on from the first match. */
export const search =
  (forward: boolean): Motion =>
  (buffer, command) => {
    const { searches } = buffer
    const { line = '' } = command
    const [source, rest] = splitPattern(line, forward ? '/' : '?')
    const [, kind, sign, digits, nextSign, nextLine] =
      OFFSET.exec(rest ?? '') ?? fail(`Not a search offset: ${rest}`)
    const query = searches.use({ source })
    searches.direction = {
      forward,
      offset: line ? readOffset(kind, sign, digits) : searches.direction.offset,
    }
    const type = goToMatch(buffer, command, query, forward, buffer.cursor)
    return nextSign ? search(nextSign === '/')(buffer, { ...command, line: nextLine }) : type
  }

/** Asks for the pattern of `/` or `?`. With `incsearch` it shows the next match meanwhile. */
export function askForPattern(
  buffer: Buffer,
  label: string,
  run: (line: string) => Outcome,
): Prompt {
  const { searches, options } = buffer
  const { highlighted } = searches
  const forward = label === '/'
  return {
    type: 'prompt',
    label,
    history: searches.history,
    onInput(line): void {
      if (!options.incsearch) return
      const [source] = splitPattern(line, label)
      const { cursor } = buffer
      const isBeyond = ({ from }: Match): boolean => (forward ? from > cursor : from < cursor)
      searches.highlighted = source ? { source } : undefined
      buffer.preview = source
        ? searches.briefly(() => searches.nearest({ source }, cursor, forward, isBeyond).match)
        : undefined
    },
    answer(line): Outcome {
      buffer.preview = undefined
      searches.highlighted = highlighted
      return line !== undefined && run(line)
    },
  }
}

/** `n` and `N` */
export const searchAgain =
  (reverse: boolean): Motion =>
  (buffer, command) => {
    const { searches } = buffer
    return goToMatch(
      buffer,
      command,
      searches.use(),
      searches.direction.forward !== reverse,
      buffer.cursor,
    )
  }

/** The first run of a kind of characters that is at or after the cursor on its line. */
export function wordAtCursor(
  { text, cursor }: Buffer,
  characters = KEYWORD,
): { from: number; word: string } | undefined {
  const start = text.lineStart(cursor)
  const words = text.slice(start, text.lineEnd(cursor)).matchAll(new RegExp(`${characters}+`, 'gu'))
  for (const { 0: word, index } of words)
    if (start + index + word.length > cursor) return { from: start + index, word }
  return undefined
}

/** `*` and `#`, and without `wholeWord` `g*` and `g#`. */
export const searchWord =
  (forward: boolean, wholeWord: boolean): Motion =>
  (buffer, command) => {
    const { searches, options } = buffer
    const keyword = wordAtCursor(buffer)
    const { from, word } = keyword ?? wordAtCursor(buffer, SIGN) ?? fail('No word under the cursor')
    const escaped = word.replace(/[\\/.*$^~[]/g, '\\$&')
    const source = keyword && wholeWord ? `\\<${escaped}\\>` : escaped
    const query = searches.useAndRemember({
      source,
      ignoresCase: options.smartcase ? options.ignorecase : undefined,
    })
    searches.direction = { forward }
    return goToMatch(buffer, command, query, forward, from)
  }

/** `gd` and `gD`: the first place where the word under the cursor stands. */
export const firstUseOfWord: Motion = (buffer) => {
  const { searches } = buffer
  const { word } = wordAtCursor(buffer) ?? fail('No word under the cursor')
  const query = searches.use({ source: `\\<${word}\\>` })
  searches.direction = { forward: true }
  buffer.jumpTo(searches.nearest(query, 0, true, () => true).match.from)
  return 'exclusive'
}

/** `gn` and `gN`: the match under the cursor or the next one, as an object. A selection grows to it. */
export const matchObject =
  (forward: boolean): Motion =>
  (buffer, { count = 1, operator }) => {
    const { text, searches, cursor } = buffer
    const query = searches.use()
    const grows = !!buffer.selecting
    const lastOf = ({ from, to }: VimRange): number => (to > from ? text.previous(to) : from)
    let at = cursor
    let found: VimRange = { from: at, to: at }
    for (let mayStay = !grows; count-- > 0; mayStay = false) {
      const start = at
      found = searches.nearest(query, start, forward, (match) => {
        const edge = forward ? lastOf(match) : match.from
        return (mayStay && edge === start) || (forward ? edge > start : edge < start)
      }).match
      at = forward ? lastOf(found) : found.from
    }
    if (!grows) buffer.anchor = forward || operator ? found.from : lastOf(found)
    buffer.moveTo(operator ? found.to : at)
    return operator ? 'exact' : 'inclusive'
  }
