// The keys of insert mode that type text from elsewhere: a register, another line or a code.
import type { Outcome, Prompt } from '../grammar/editing'
import { isNamed, literalOfKey } from '../grammar/notation'
import { graphemes } from '../graphemes'
import type { Action } from './actions'
import type { Buffer } from './buffer'
import { columnOf, offsetAtColumn, widthAt } from './columns'
import { endCompletion } from './completion'
import { insertAsItIs } from './insert-mode'
import { readRegister } from './put'

/** Gives a text with its tabs as the spaces that `expandtab` would type for them from the cursor on. */
function expandTabs({ text, cursor, options }: Buffer, typed: string): string {
  if (!options.expandtab || !typed.includes('\t')) return typed
  let column = columnOf(text, cursor)
  const expand = (character: string): string => {
    const width = widthAt(text, character, column)
    column = character === '\n' ? 0 : column + width
    return character === '\t' ? ' '.repeat(width) : character
  }
  return graphemes(typed).map(expand).join('')
}

/** `<C-r><C-o>`. A `.` reads the register again, which lets `ciw(<C-r><C-o>")` wrap another word. */
export const putRegister: Action = (buffer, { character, mode }) => {
  const { text, linewise } = readRegister(buffer, character)
  if (linewise) buffer.moveTo(buffer.insertLines(buffer.cursor, false, text) + text.length)
  else insertAsItIs(buffer, text, mode === 'replace')
}

/** `<C-r>`. A `.` types the same text again, except that Vim reads the `-` register anew. */
export const typeRegister: Action = (buffer, command) =>
  command.character === '-'
    ? putRegister(buffer, command)
    : { type: 'text', text: expandTabs(buffer, readRegister(buffer, command.character).text) }

/** `<C-r><C-r>`, which keeps tabs. */
export const typeRegisterLiterally: Action = (buffer, { character }) => ({
  type: 'text',
  text: readRegister(buffer, character).text,
})

/** `<C-e>` and `<C-y>` copy the character below or above the cursor. After `<C-n>` they drop or accept the word. */
export const copyFromLine =
  (direction: 1 | -1): Action =>
  (buffer) => {
    const { text, cursor } = buffer
    const ended = endCompletion(buffer, direction < 0)
    if (ended) return ended
    const line = text.adjacentLine(cursor, direction)
    const at = line === undefined ? text.length : offsetAtColumn(text, line, columnOf(text, cursor))
    return { type: 'text', text: text.isLineEnd(at) ? '' : text.character(at) }
  }

const CODE_FORMATS: Readonly<Record<string, readonly [radix: number, digits: number]>> = {
  u: [16, 4],
  U: [16, 8],
  x: [16, 2],
  o: [8, 3],
}

/** `<C-v>` types the next key as it is, or a character by its code, as in `<C-v>u00e9`. */
export function typeLiteral(typed = ''): Prompt {
  return {
    type: 'prompt',
    label: `^V${typed}`,
    singleKey: true,
    answer(key): Outcome {
      if (key === undefined) return
      const [radix, length] = CODE_FORMATS[(typed + key).charAt(0)] ?? [10, 3]
      const isDigit = key.length === 1 && parseInt(key, radix) >= 0
      const digits = (isDigit ? typed + key : typed).replace(/^[uUxo]/, '')
      if (isDigit ? digits.length < length : !typed && key in CODE_FORMATS)
        return typeLiteral(typed + key)
      const coded = digits
        ? String.fromCodePoint(Math.min(parseInt(digits, radix), 0x10ffff))
        : typed
      const rest = isDigit ? '' : isNamed(key) ? literalOfKey(key) : key
      return { type: 'text', text: coded + (rest ?? '') }
    },
  }
}
