import type { VimCommand } from '../grammar/commands'
import { checkGrowth } from '../limits'
import type { Buffer } from './buffer'
import { keepColumn, widthAt } from './columns'
import { detach } from './detach'
import { spansLines, wholeLines, type Region } from './region'
import type { Clip } from './registers'

/** Works on a region, with the cursor at its start. */
export type Operator = (buffer: Buffer, region: Region, command: VimCommand) => 'insert' | void

export const clipOf = ({ text }: Buffer, { from, to, linewise }: Region): Clip => ({
  text: detach(text.slice(from, to)) + (linewise ? '\n' : ''),
  linewise,
})

export const yank: Operator = (buffer, region, { register }) =>
  buffer.registers.yanked(register, clipOf(buffer, region))

export const remove: Operator = (buffer, region, { register, mode }) => {
  const { text } = buffer
  if (text.length === 0) return
  if (region.empty) return void buffer.history.open(buffer.cursor)
  // Vim's rule: a deletion over several lines that would leave only blanks takes the lines.
  const leavesBlanks =
    mode === 'normal' &&
    text.isInIndent(region.from) &&
    text.isLineEnd(text.skipBlanks(region.to)) &&
    spansLines(text, region.from, region.to)
  const { from, to, linewise } = leavesBlanks ? wholeLines(text, region.from, region.to) : region
  if (from === to && !linewise) return
  buffer.registers.deleted(register, clipOf(buffer, { ...region, from, to, linewise }))
  if (!linewise) return buffer.replace(from, to, '')
  if (to < text.length) buffer.replace(from, to + 1, '')
  else buffer.replace(Math.max(from - 1, 0), to, '')
  buffer.moveTo(text.firstNonBlank(Math.min(from, text.length)))
}

export const change: Operator = (buffer, region, { register }) => {
  const { from, to, linewise } = region
  if (buffer.text.length > 0 && (from < to || linewise)) {
    buffer.registers.deleted(register, clipOf(buffer, region))
  }
  buffer.replace(from, to, '')
  buffer.moveTo(from)
  return 'insert'
}

export const shift =
  (direction: 1 | -1): Operator =>
  (buffer, region, { mode, count = 1 }) => {
    const { text } = buffer
    // A selection that ends on a line break does not reach into the next line.
    const last =
      region.linewise || mode === 'normal' ? region.to : Math.max(region.to - 1, region.from)
    const { from, to } = wholeLines(text, region.from, last)
    const amount = direction * buffer.indent * (mode === 'normal' ? 1 : count)
    const lines = text.slice(from, to).split('\n')
    checkGrowth(amount * lines.length)
    const shifted = lines.map((line) =>
      line.replace(/^(?!$)[ \t]*/, (blanks) => {
        const width = [...blanks].reduce((column, blank) => column + widthAt(blank, column), 0)
        return ' '.repeat(Math.max(width + amount, 0))
      }),
    )
    buffer.replace(from, to, shifted.join('\n'))
    buffer.moveTo(text.firstNonBlank(from))
  }

/** An operator that rewrites the text of its region. */
export const rewrite =
  (convert: (text: string, command: VimCommand) => string): Operator =>
  (buffer, { from, to }, command) => {
    const { text, cursor } = buffer
    const edit = (): void => buffer.replace(from, to, convert(text.slice(from, to), command))
    if (cursor === from) edit()
    else buffer.moveTo(keepColumn(text, cursor, edit))
  }
