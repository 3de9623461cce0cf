import type { Action } from './actions'
import { blockRows } from './block'
import type { Replacement } from './buffer'
import { lineStarts } from './lines'
import type { Operator } from './operators'

/** Vim's default `nrformats`: hexadecimal, binary, octal with a leading zero, and decimal with a sign. */
const NUMBER = /0[xX][\da-fA-F]+|0[bB][01]+|-?\d+/g

function add(number: string, amount: bigint): string {
  const [, sign = '', prefix = '', digits = ''] =
    /^(-?)(0[xXbB]|0(?=[0-7]+$))?(.*)$/.exec(number) ?? []
  if (!prefix) {
    const sum = BigInt(number) + amount
    return sum.toString()
  }
  const radix = prefix === '0' ? 8 : /x/i.test(prefix) ? 16 : 2
  // These have no sign, and wrap around at 64 bits.
  const sum = BigInt.asUintN(64, BigInt((radix === 8 ? '0o' : prefix) + digits) + amount)
  const written = sum.toString(radix).padStart(digits.length, '0')
  const lastLetter = /[a-fx](?=\d*$)/i.exec(number)?.[0] ?? ''
  return (
    sign + prefix + (/[A-Z]/.test(lastLetter) && radix === 16 ? written.toUpperCase() : written)
  )
}

/** `<C-a>` and `<C-x>`, on the number at or after the cursor. */
export const increment =
  (direction: 1 | -1): Action =>
  (buffer, { count = 1 }) => {
    const { text, cursor } = buffer
    const start = text.lineStart(cursor)
    for (const { 0: number, index } of text.slice(start, text.lineEnd(cursor)).matchAll(NUMBER)) {
      const from = start + index
      if (from + number.length <= cursor) continue
      const sum = add(number, BigInt(direction * count))
      buffer.replace(from, from + number.length, sum)
      return buffer.moveTo(from + sum.length - 1)
    }
    return false
  }

/** The same for the first selected number of each line. With `countsUp`, as for `g<C-a>`, each gets more. */
export const incrementSelection =
  (direction: 1 | -1, countsUp: boolean): Operator =>
  (buffer, region, { count = 1 }) => {
    const { text } = buffer
    const rows = region.block
      ? blockRows(text, region, region.block)
      : lineStarts(text, region.from, region.to).map((line) => ({
          from: Math.max(line, region.from),
          to: Math.min(text.lineEnd(line), region.to),
        }))
    const edits: Replacement[] = []
    for (const row of rows) {
      const [found] = text.slice(row.from, row.to).matchAll(NUMBER)
      if (!found) continue
      const from = row.from + found.index
      const amount = direction * count * (countsUp ? edits.length + 1 : 1)
      edits.push({ from, to: from + found[0].length, text: add(found[0], BigInt(amount)) })
    }
    buffer.replaceAll(edits)
  }
