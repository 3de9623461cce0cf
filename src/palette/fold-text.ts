/** A piece of a text that either matched a search or did not. */
export interface TextPart {
  readonly text: string
  readonly matched: boolean
}

// The accents of Latin, Greek and Cyrillic, and the optional vowel signs of Hebrew and Arabic.
// The marks of other scripts, such as Devanagari's vowels, are part of the spelling.
const ACCENTS = /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05c1\u05c2\u05c7]|[\u064b-\u065f]|\u0670/g
// Letters that Unicode does not decompose, with what people type for them.
const SPELLINGS = new Map(
  Object.entries({ ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' }),
)

/** Text as a search compares it: in lower case and without accents. */
export const foldText = (text: string): string =>
  /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : text
        .normalize('NFKD')
        .replace(ACCENTS, '')
        .toLowerCase()
        .replace(/[ßæœøłđıς]/g, (letter) => SPELLINGS.get(letter)!)

/** Splits a text into matched and unmatched parts. `indexes` are positions in `foldText(text)`. */
export function splitMatches(text: string, indexes: readonly number[]): TextPart[] {
  if (!indexes.length) return text ? [{ text, matched: false }] : []
  const parts: { text: string; matched: boolean }[] = []
  let end = 0
  // A letter and its combining marks stay in one part.
  for (const character of text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? []) {
    const start = end
    end += foldText(character).length
    const matched = indexes.some((index) => index >= start && index < end)
    const last = parts.at(-1)
    if (last?.matched === matched) last.text += character
    else parts.push({ text: character, matched })
  }
  return parts
}
