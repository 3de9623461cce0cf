import { html } from 'lit'

/** Text as the search compares it: without case or accents. */
export const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    // A sigma's lower case depends on whether it ends a word.
    .replaceAll('ς', 'σ')

export const wordsOf = (search: string): string[] => plain(search).split(/\s+/).filter(Boolean)

/** The text, with the first match of each word of the search marked. */
export function highlight(text: string, search: string): unknown {
  if (!search) return text
  const characters = text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []
  const folded = characters.map(plain)
  const owners = folded.flatMap(({ length }, index) => Array<number>(length).fill(index))
  const whole = folded.join('')
  const marked = new Set(
    wordsOf(search).flatMap((word) => {
      const at = whole.indexOf(word)
      return at < 0 ? [] : owners.slice(at, at + word.length)
    }),
  )
  const runs = ['']
  // Unmarked and marked runs take turns.
  for (const [index, character] of characters.entries())
    if (marked.has(index) === (runs.length % 2 === 0)) runs[runs.length - 1] += character
    else runs.push(character)
  return runs.map((run, index) => (index % 2 ? html`<mark part="match">${run}</mark>` : run))
}
