import { graphemes } from '../graphemes'
import { repeatText } from '../limits'
import { joinLines } from './actions'
import { countBreaks } from './lines'
import { clipOf, rewrite, type Operator } from './operators'
import { wholeLines } from './region'

/** Makes an operator take whole lines, as `D` and `Y` do in visual mode. */
export const onLines =
  (operator: Operator): Operator =>
  (buffer, region, command) => {
    const last = region.linewise ? region.to : Math.max(region.to - 1, region.from)
    const lines = wholeLines(buffer.text, region.start, last)
    return operator(buffer, lines, command)
  }

export const joinSelection = onLines((buffer, { from, to }) => {
  joinLines(buffer, countBreaks(buffer.text, from, to).breaks + 1)
})

export const replaceSelection = rewrite((text, { character = '' }) =>
  text.replace(/[^\n]+/g, (line) => character.repeat(graphemes(line).length)),
)

/** Puts a register in place of the selection. `p` keeps what it replaced; `P` does not. */
export const putOverSelection =
  (keepsReplaced: boolean): Operator =>
  (buffer, region, { register, count = 1 }) => {
    const { text, registers } = buffer
    const clip = registers.read(register)
    if (!clip) return
    const { from, to, linewise } = region
    const asLines = linewise || clip.linewise
    const repeated = repeatText(linewise && !clip.linewise ? `${clip.text}\n` : clip.text, count)
    const inserted = linewise ? repeated.slice(0, -1) : asLines ? `\n${repeated}` : repeated
    if (keepsReplaced) registers.deleted(undefined, clipOf(buffer, region))
    buffer.replace(from, to, inserted)
    if (asLines) buffer.moveTo(text.firstNonBlank(linewise ? from : from + 1))
    else if (inserted && !inserted.includes('\n'))
      buffer.moveTo(text.previous(from + inserted.length))
  }
