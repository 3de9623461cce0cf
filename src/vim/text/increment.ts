import { type Options } from './options'
import type { Action } from './actions'
import { blockRows } from './block'
import type { Replacement } from './buffer'
import { lineStarts } from './lines'
import type { Operator } from './operators'

/** The pattern of the numbers that `nrformats` allows. */
function numberPattern({ nrformats }: Options): RegExp {
  const forms = [
    nrformats.includes('hex') && '0[xX][\\da-fA-F]+',
    nrformats.includes('bin') && '0[bB][01]+',
    nrformats.includes('unsigned') ? '\\d+' : '-?\\d+',
    nrformats.includes('alpha') && '[a-zA-Z]',
  ]
  return new RegExp(forms.filter(Boolean).join('|'), 'g')
}

/** A letter stops at either end of the alphabet. */
function addToLetter(letter: string, amount: bigint): string {
  const first = letter < 'a' ? 65 : 97
  const code = letter.charCodeAt(0) + Number(amount)
  return String.fromCharCode(Math.min(Math.max(code, first), first + 25))
}

function add(number: string, amount: bigint, { nrformats }: Options): string {
  if (!/\d/.test(number)) return addToLetter(number, amount)
  const hasOctal = nrformats.includes('octal')
  const [, sign = '', prefix = '', digits = ''] =
    (hasOctal ? /^(-?)(0[xXbB]|0(?=[0-7]+$))?(.*)$/ : /^(-?)(0[xXbB])?(.*)$/).exec(number) ?? []
  if (!prefix) {
    const total = BigInt(number) + amount
    const sum = total < 0 && nrformats.includes('unsigned') ? 0n : total
    // Leading zeros stay, unless they would make the sum look like an octal number.
    const width = digits.startsWith('0') && !hasOctal ? digits.length : 0
    return `${sum}`.replace(/\d+/, (written) => written.padStart(width, '0'))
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
    for (const { 0: number, index } of text
      .slice(start, text.lineEnd(cursor))
      .matchAll(numberPattern(text.options))) {
      const from = start + index
      if (from + number.length <= cursor) continue
      const sum = add(number, BigInt(direction * count), text.options)
      buffer.replace(from, from + number.length, sum)
      return buffer.moveTo(from + sum.length - 1)
    }
    // As in Vim, `u` counts even an attempt that finds no number.
    buffer.history.open(cursor)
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
    const pattern = numberPattern(text.options)
    const edits: Replacement[] = []
    for (const row of rows) {
      const [found] = text.slice(row.from, row.to).matchAll(pattern)
      if (!found) continue
      const from = row.from + found.index
      const amount = direction * count * (countsUp ? edits.length + 1 : 1)
      edits.push({
        from,
        to: from + found[0].length,
        text: add(found[0], BigInt(amount), text.options),
      })
    }
    buffer.replaceAll(edits)
  }
