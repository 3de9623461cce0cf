// `r`, and the Control keys that may follow it.
import { onceAnswered, type Outcome } from '../grammar/editing'
import { along, type Action } from './actions'
import { columnOf, offsetAtColumn } from './columns'
import { typeLiteral } from './insert-keys'
import { dropUnusedIndent, typeTab, typeText } from './insert-mode'

/** `r`, with a character that stands for itself even if it is a tab. */
const replaceLiterally: Action = (buffer, { count = 1, character = '' }) => {
  const { text, cursor } = buffer
  const [end, missing] = along(text, cursor, count)
  if (missing || !character) return false
  const inserted = character.repeat(count)
  buffer.replace(cursor, end, inserted)
  buffer.moveTo(text.previous(cursor + inserted.length))
}

/** `r`. Enter and Tab are typed as in insert mode, so `autoindent` and `expandtab` apply. */
export const replaceCharacters: Action = (buffer, command) => {
  const { text, cursor } = buffer
  const { count = 1, character } = command
  if (character !== '\n' && character !== '\t') return replaceLiterally(buffer, command)
  const [end, missing] = along(text, cursor, count)
  if (missing) return false
  buffer.replace(cursor, end, '')
  if (character === '\n') typeText(buffer, '\n', false)
  else for (let left = count; left > 0; left--) typeTab(buffer, command)
  dropUnusedIndent(buffer)
  buffer.insert = { replaced: [] }
  if (!text.isLineStart(buffer.cursor)) buffer.moveTo(text.previous(buffer.cursor))
}

/** `r<C-v>`, which takes a key or a code such as `u00e9`. */
export const replaceByCode: Action = (buffer, command) => {
  const replace = (): Outcome =>
    replaceLiterally(buffer, { ...command, character: buffer.lastLiteral })
  if (command.repeated) return replace()
  return onceAnswered(typeLiteral(), (typed) => {
    if (typeof typed !== 'object' || typed.type !== 'text') return false
    buffer.lastLiteral = typed.text
    return replace()
  })
}

/** `r<C-e>` and `r<C-y>` take the characters from the line below or above. */
export const replaceFromLine =
  (direction: 1 | -1): Action =>
  (buffer, { count = 1 }) => {
    const { text, cursor } = buffer
    const line = text.adjacentLine(cursor, direction)
    if (line === undefined || along(text, cursor, count)[1]) return false
    const from = offsetAtColumn(text, line, columnOf(text, cursor))
    const [to, missing] = along(text, from, count)
    buffer.replace(cursor, along(text, cursor, count - missing)[0], text.slice(from, to))
    buffer.moveTo(along(text, cursor, count - 1)[0])
  }
