import { type TextToType } from '../grammar/editing'
import { graphemes } from '../graphemes'
import { fail } from '../limits'
import { KEYWORD } from '../pattern/pattern-node'
import type { Action } from './actions'
import type { Buffer, Completion } from './buffer'

/** Finds the words that begin like the one before the cursor, in the order of the text from there on. */
function startCompletion({ text, cursor }: Buffer, direction: 1 | -1): Completion {
  const before = text.slice(text.lineStart(cursor), cursor)
  const keywords = new RegExp(`${KEYWORD}+`, 'gu')
  const last = before.match(keywords)?.at(-1) ?? ''
  const typed = before.endsWith(last) ? last : ''
  const others = `${text.slice(cursor, text.length).replace(new RegExp(`^${KEYWORD}+`, 'u'), '')} ${text.slice(0, cursor - typed.length)}`
  const words = (others.match(keywords) ?? []).filter(
    (word) => word.startsWith(typed) && word !== typed,
  )
  if (words.length === 0) fail(`No word begins with "${typed}"`)
  const nearestFirst = [...new Set(direction > 0 ? words : words.reverse())]
  const endings = (direction > 0 ? nearestFirst : nearestFirst.reverse()).map((word) =>
    word.slice(typed.length),
  )
  return { endings: ['', ...endings], index: 0, end: cursor }
}

/** The completion whose word is still directly before the cursor. */
function runningCompletion({
  text,
  cursor,
  insert: { completion },
}: Buffer): Completion | undefined {
  const ending = completion?.endings[completion.index] ?? ''
  const isIntact =
    completion?.end === cursor && text.slice(cursor - ending.length, cursor) === ending
  return isIntact ? completion : undefined
}

/** Keeps the completed word, or goes back to what was typed. Gives undefined if none is being completed. */
export function endCompletion(buffer: Buffer, accepts: boolean): TextToType | undefined {
  const completion = runningCompletion(buffer)
  if (!completion) return undefined
  buffer.insert.completion = undefined
  const dropped = accepts ? '' : (completion.endings[completion.index] ?? '')
  return { type: 'text', text: '', takesBack: graphemes(dropped).length }
}

/** `<C-n>` and `<C-p>`. Pressed again, they go to the next word, and at last back to what was typed. */
export const complete =
  (direction: 1 | -1): Action =>
  (buffer) => {
    const { cursor, insert } = buffer
    const { endings, index: previous } =
      runningCompletion(buffer) ?? startCompletion(buffer, direction)
    const index = (previous + direction + endings.length) % endings.length
    const [old = '', ending = ''] = [endings[previous], endings[index]]
    insert.completion = { endings, index, end: cursor - old.length + ending.length }
    return { type: 'text', text: ending, takesBack: graphemes(old).length }
  }
