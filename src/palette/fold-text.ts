/** A piece of a text that either matched a search or did not. */
export interface TextPart {
  readonly text: string
  readonly matched: boolean
}

// The accents of Latin, Greek and Cyrillic, and the optional vowel signs of Hebrew and Arabic.
// U+0640 only stretches an Arabic word.
// The marks of other scripts, such as Devanagari's vowels, are part of the spelling.
const ACCENTS =
  /[\u0300-\u036f]|[\u0591-\u05bd]|[\u05c1\u05c2\u05c7]|[\u064b-\u065f]|\u0670|\u0640/g
// Letters that Unicode does not decompose, with what people type for them.
// prettier-ignore
const SPELLINGS: Readonly<Record<string, string>> = {
  ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ',
  // Arabic: alef wasla as alef, teh marbuta as heh, alef maksura and Persian yeh as yeh, keheh as kaf.
  '\u0671': '\u0627', '\u0629': '\u0647', '\u0649': '\u064a', '\u06cc': '\u064a', '\u06a9': '\u0643',
  // Hebrew's five final letters, which are spelled the usual way once an ending follows them.
  '\u05da': '\u05db', '\u05dd': '\u05de', '\u05df': '\u05e0', '\u05e3': '\u05e4', '\u05e5': '\u05e6',
}
// The digits of Arabic and Persian keyboards. Each code ends in the digit's value.
const DIGITS = /[\u0660-\u0669\u06f0-\u06f9]/g

/** Text as a search compares it: in lower case and without accents. */
export const foldText = (text: string): string =>
  /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : text
        .normalize('NFKD')
        .replace(ACCENTS, '')
        .toLowerCase()
        .replace(/[^ -~]/g, (letter) => SPELLINGS[letter] ?? letter)
        .replace(DIGITS, (digit) => String(digit.charCodeAt(0) % 16))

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
