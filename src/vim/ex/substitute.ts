import type { Outcome } from '../grammar/editing'
import { checkGrowth, fail, formatNumber } from '../limits'
import type { Match } from '../pattern/matcher'
import { splitPattern } from '../pattern/parse-pattern'
import { compileReplacement, withPrevious } from '../pattern/replacement'
import type { Buffer, Replacement } from '../text/buffer'
import { joinLines } from '../text/join'
import { lineStarts } from '../text/lines'
import type { Substitution } from '../text/searches'
import { regionOf, splitAtBar, type ExCall, type ExCommand, type ExTable } from './ex-command'

interface Parts {
  /** Absent when the last substitution is repeated. */
  readonly source?: string
  readonly replacement?: string
  /** The flags, the count and whatever follows them. */
  readonly rest: string
}

function readParts(argument: string): Parts {
  const delimiter = argument.charAt(0)
  if (!/[^\w\s"|\\&]/.test(delimiter) && delimiter !== '_') return { rest: argument }
  const [source, after = ''] = splitPattern(argument.slice(1), delimiter)
  let end = 0
  while (end < after.length && after[end] !== delimiter) end += after[end] === '\\' ? 2 : 1
  return { source, replacement: after.slice(0, end), rest: after.slice(end + 1) }
}

const plural = (count: number, one: string, many = `${one}s`): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`

function countLines({ text }: Buffer, matches: readonly Match[]): number {
  return matches.filter(
    (match, index) => !index || !text.areOnOneLine(matches[index - 1]?.from ?? 0, match.from),
  ).length
}

/** Asks about each match in turn, as the flag `c` does. */
function confirm(buffer: Buffer, edits: readonly (Replacement & Match)[], shown: string): Outcome {
  const { text } = buffer
  let shift = 0
  function accept(accepted: readonly (Replacement & Match)[]): void {
    const moved = accepted.map((edit) => ({
      ...edit,
      from: edit.from + shift,
      to: edit.to + shift,
    }))
    if (moved.some(({ from, to, groups }) => !groups[0]?.startsWith(text.slice(from, to))))
      fail('The text has changed')
    const length = text.length
    buffer.moveTo(text.lineStart(buffer.cursor))
    buffer.replaceAll(moved)
    shift += text.length - length
  }
  function ask(index: number): Outcome {
    const edit = edits[index]
    buffer.preview = edit && { from: edit.from + shift, to: edit.to + shift }
    if (!edit) return
    // As in Vim, one `u` takes back the answers for one line.
    buffer.continuesChange = index > 0 && text.areOnOneLine(buffer.cursor, edit.from + shift)
    buffer.moveTo(edit.from + shift)
    return {
      type: 'prompt',
      label: `Replace with ${shown} (y/n/a/q/l)? `,
      singleKey: true,
      answer(key = 'q'): Outcome {
        buffer.preview = undefined
        if (key === 'y' || key === 'l') accept([edit])
        if (key === 'y' || key === 'n') return ask(index + 1)
        if (key !== 'a') return key === 'q' || key === 'l' ? undefined : ask(index)
        accept(edits.slice(index))
        const last = edits.at(-1) ?? edit
        buffer.moveTo(text.lineStart(last.to + shift))
      },
    }
  }
  return ask(0)
}

function substitute(
  buffer: Buffer,
  call: ExCall,
  { query, replacement, flags }: Substitution,
  count: string,
): Outcome {
  const { text, searches, options } = buffer
  const { from, to } = regionOf(buffer, call.range, count)
  if (query.source === '\\n' && !replacement && !/[cn]/.test(flags)) {
    // Vim runs `:s/\n//` as a join, which leaves the cursor where the last two lines meet.
    buffer.moveTo(from)
    return joinLines(buffer, lineStarts(text, from, to).length + 1, true)
  }
  const isGlobal = (flags.split('g').length % 2 === 0) !== options.gdefault
  const caseFlag = /[iI](?!.*[iI])/.exec(flags)?.[0]
  const found = searches.all(
    caseFlag ? { ...query, ignoresCase: caseFlag === 'i' } : query,
    from,
    to,
    !isGlobal,
  )
  if (found.length === 0)
    return flags.includes('e') || call.inGlobal || fail(`Pattern not found: ${query.source}`)
  const lines = countLines(buffer, found)
  if (flags.includes('n')) {
    buffer.message = `${plural(found.length, 'match', 'matches')} on ${plural(lines, 'line')}`
    return buffer.moveTo(text.firstNonBlank(buffer.cursor))
  }
  const replace = compileReplacement(replacement)
  let growth = 0
  const edits = found.map((match) => {
    const edit = { ...match, text: replace(match.groups) }
    checkGrowth((growth += edit.text.length - (match.to - match.from)))
    return edit
  })
  if (!call.inGlobal) buffer.marks.noteJump(buffer.cursor)
  if (flags.includes('c')) return confirm(buffer, edits, replacement)
  const after = text.length - (edits.at(-1)?.to ?? 0)
  buffer.moveTo(text.lineStart(found[0]?.from ?? from))
  buffer.replaceAll(edits)
  buffer.moveTo(text.firstNonBlank(text.length - after))
  buffer.marks.noteChange(text.lineStart(found[0]?.from ?? from), false)
  buffer.marks.set('[', from)
  buffer.marks.set(']', text.lineStart(buffer.cursor))
  if (edits.length > 2 && !call.inGlobal)
    buffer.message = `${plural(edits.length, 'substitution')} on ${plural(lines, 'line')}`
}

const command: ExCommand = {
  takesNoBang: true,
  split(argument) {
    const { rest } = readParts(argument)
    const [own, next] = splitAtBar(rest)
    return [argument.slice(0, argument.length - rest.length) + own, next]
  },
  run({ buffer }, call) {
    const { searches } = buffer
    const last = searches.substitution
    const parts = readParts(call.name === 'substitute' ? call.argument : ` ${call.argument}`)
    const [, keeps, typed = '', count = ''] = /^\s*(&?)([cegiInp#lr]*)(.*)$/s.exec(parts.rest) ?? []
    const flags = (keeps ? (last?.flags ?? '') : '') + typed
    let next: Substitution
    if (parts.source === undefined) {
      const { query, replacement } = last ?? fail('No previous substitution')
      const usesSearch = call.name === '~' || flags.includes('r')
      next = { query: searches.use(usesSearch ? undefined : query), replacement, flags }
    } else {
      const replacement = withPrevious(parts.replacement ?? '', last?.replacement)
      next = { query: searches.useAndRemember({ source: parts.source }), replacement, flags }
    }
    try {
      return substitute(buffer, call, next, count)
    } finally {
      // Set last, since a `~` in the pattern stands for the replacement before this one.
      searches.substitution = next
    }
  },
}

export const SUBSTITUTE_COMMANDS: ExTable = { 's[ubstitute]': command, '&': command, '~': command }
