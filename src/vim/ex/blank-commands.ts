// The `:` commands that change only blanks: `:left`, `:center`, `:right` and `:retab`.
import type { Replacement } from '../text/buffer'
import { columnOf, lastColumnOf, makeIndent, offsetAtColumn, widthOf } from '../text/columns'
import { lineStarts } from '../text/lines'
import { regionOf, regionOrAll, trailing, type ExCommand, type ExTable } from './ex-command'

const DEFAULT_WIDTH = 80

const numberIn = (argument: string): number =>
  /^\d{0,4}\s*$/.test(argument) ? +argument : trailing(argument)

const align: ExCommand = {
  run({ buffer }, { name, range, argument }) {
    const { text, options, cursor } = buffer
    const { from, to } = regionOf(buffer, range)
    const number = numberIn(argument)
    const width = number || options.textwidth || DEFAULT_WIDTH
    const edits = lineStarts(text, from, to).flatMap((line): Replacement[] => {
      const start = text.skipBlanks(line)
      const content = text.slice(start, text.lineEnd(line)).trimEnd()
      const spare = width - widthOf(text, content)
      const indent = name === 'left' ? number : name === 'right' ? spare : spare >> 1
      return content || name === 'left'
        ? [{ from: line, to: start, text: makeIndent(text, indent) }]
        : []
    })
    // The cursor stays on its line, whose start moves by what the lines above it gain.
    const line = text.lineStart(cursor)
    const gained = edits.reduce(
      (sum, edit) => sum + (edit.from < line ? edit.text.length - (edit.to - edit.from) : 0),
      0,
    )
    buffer.replaceAll(edits)
    buffer.moveTo(text.firstNonBlank(line + gained))
  },
}

/** Rewrites each run of blanks that has a tab, by `expandtab` and a new `tabstop`. With `!`, runs of spaces too. */
const retab: ExCommand = {
  run({ buffer }, { range, argument, bang }) {
    const { text, options, cursor } = buffer
    const { from, to } = regionOrAll(buffer, range)
    const tabstop = numberIn(argument) || options.tabstop
    const [line, column] = [text.lineStart(cursor), lastColumnOf(text, cursor)]
    const edits: Replacement[] = []
    let gained = 0
    for (const { 0: blanks, index } of text.slice(from, to).matchAll(/[ \t]+/g)) {
      if (!blanks.includes('\t') && !(bang && blanks.length > 1)) continue
      const [start, end] = [from + index, from + index + blanks.length]
      const [left, right] = [columnOf(text, start), columnOf(text, end)]
      const tabs = options.expandtab ? 0 : Math.floor(right / tabstop) - Math.floor(left / tabstop)
      const rewritten = '\t'.repeat(tabs) + ' '.repeat(tabs ? right % tabstop : right - left)
      edits.push({ from: start, to: end, text: rewritten })
      if (start < line) gained += rewritten.length - blanks.length
    }
    buffer.replaceAll(edits)
    options.tabstop = tabstop
    buffer.moveTo(offsetAtColumn(text, line + gained, column))
  },
}

export const BLANK_COMMANDS: ExTable = {
  'le[ft]': align,
  'ce[nter]': align,
  'ri[ght]': align,
  'ret[ab]': retab,
}
