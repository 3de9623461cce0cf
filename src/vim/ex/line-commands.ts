// The `:` commands that work on whole lines.
import type { Outcome } from '../grammar/editing'
import { fail } from '../limits'
import type { Buffer } from '../text/buffer'
import { columnOf, offsetAtColumn } from '../text/columns'
import { joinLines } from '../text/join'
import { lineStarts } from '../text/lines'
import { remove, shiftLines, yank, type Operator } from '../text/operators'
import { readRegister } from '../text/put'
import {
  regionOf,
  trailing,
  type ExCall,
  type ExCommand,
  type ExContext,
  type ExTable,
} from './ex-command'
import { BEFORE_FIRST, readAddress } from './range'
import { sort } from './sort'

/** `:delete` and `:yank`, which take a register and a count. */
const withRegister = (operator: Operator, movesCursor: boolean): ExCommand => ({
  run({ buffer }, { range, argument }): Outcome {
    const [, register, count] = /^([^\d\s])?(.*)$/s.exec(argument) ?? []
    const region = regionOf(buffer, range, count)
    if (movesCursor) buffer.jumpTo(buffer.text.firstNonBlank(region.from))
    return operator(buffer, region, { mode: 'normal', register })
  },
})

/** Adds lines below a line, and goes to the last of them. */
function addLines(buffer: Buffer, line: number, lines: string, below = true): void {
  const start = buffer.insertLines(Math.max(line, 0), below && line !== BEFORE_FIRST, lines)
  buffer.moveTo(buffer.text.firstNonBlank(start + lines.length - 1))
}

function destinationOf(buffer: Buffer, argument: string): number {
  const [line, rest] = readAddress(buffer, argument, buffer.text.lineStart(buffer.cursor))
  return rest ? trailing(rest) : (line ?? fail('Invalid range'))
}

const copy: ExCommand = {
  run({ buffer }, { range, argument }) {
    const { from, to } = regionOf(buffer, range)
    addLines(buffer, destinationOf(buffer, argument), `${buffer.text.slice(from, to)}\n`)
  },
}

function moveLines({ buffer }: ExContext, { range, argument }: ExCall): void {
  const { text, marks } = buffer
  const { from, to } = regionOf(buffer, range)
  const line = destinationOf(buffer, argument)
  if (line >= from && text.lineEnd(line) < to) fail('Cannot move lines into themselves')
  const staysPut = line === BEFORE_FIRST ? from === 0 : [from - 1, to].includes(text.lineEnd(line))
  if (staysPut) return buffer.moveTo(text.firstNonBlank(to))
  const lines = `${text.slice(from, to)}\n`
  // The marks in the lines go with them, which is what lets `gv` and `gi` follow them.
  const carried = marks.save(/[a-z<>^]/i).filter(([, mark]) => mark.line >= from && mark.line <= to)
  const start = buffer.insertLines(Math.max(line, 0), line !== BEFORE_FIRST, lines)
  const shift = line < from ? lines.length : 0
  buffer.deleteLines(from + shift, to + shift)
  const moved = start + shift - lines.length
  marks.restore(carried.map(([name, mark]) => [name, { ...mark, line: mark.line - from + moved }]))
  marks.set('[', moved)
  buffer.moveTo(text.firstNonBlank(moved + lines.length - 1))
  marks.set(']', text.lineStart(buffer.cursor))
}

const shift: ExCommand = {
  run({ buffer }, { name, range, argument }) {
    const { text } = buffer
    const [, more = '', count] = new RegExp(`^(${name}*)(.*)$`, 's').exec(argument) ?? []
    const region = regionOf(buffer, range, count)
    const after = text.length - region.to
    buffer.jumpTo(text.firstNonBlank(region.from))
    shiftLines(buffer, region, (name === '>' ? 1 : -1) * (more.length + 1))
    buffer.moveTo(text.firstNonBlank(text.length - after))
  },
}

function join({ buffer }: ExContext, { range, argument, bang }: ExCall): void {
  const { text } = buffer
  const { from, to } = regionOf(buffer, range, argument)
  const lines = lineStarts(text, from, to).length
  buffer.moveTo(offsetAtColumn(text, from, columnOf(text, buffer.cursor)))
  if (lines === 1 && (range.given > 1 || to === text.length)) return
  joinLines(buffer, Math.max(lines, 2), bang)
  buffer.moveTo(text.firstNonBlank(from))
}

export const LINE_COMMANDS: ExTable = {
  'd[elete]': withRegister(remove, true),
  'y[ank]': withRegister(yank, false),
  'pu[t]': {
    run({ buffer }, { range, argument, bang }) {
      if (argument.trim().length > 1) fail(`Not supported: :put ${argument}`)
      const { text, linewise } = readRegister(buffer, argument.trim() || undefined)
      buffer.moveTo(Math.max(range.last, 0))
      addLines(buffer, range.last, linewise ? text : `${text}\n`, !bang)
    },
  },
  'm[ove]': { run: moveLines },
  'co[py]': copy,
  t: copy,
  '>': shift,
  '<': shift,
  'j[oin]': { run: join },
  'sor[t]': sort,
}
