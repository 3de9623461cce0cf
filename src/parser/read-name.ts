import { characterName, fold, isCharacter, nameTable } from './names'
import { nearestName } from './nearest-name'
import { ShortcutError } from './shortcut-error'

const EITHER_MODIFIER =
  /^(?:(?:cmd|command|⌘) ?\/ ?(?:ctrl|control|strg|⌃)|(?:ctrl|control|strg|⌃) ?\/ ?(?:cmd|command|⌘))/i
const EITHER_ALT = /^(?:alt ?\/ ?opt(?:ion)?|opt(?:ion)? ?\/ ?alt)/i
// People type a caret for Apple's ⌃. Straight before another key it can mean nothing else.
const CARET = /^\^(?=[\p{L}\p{N}⌘⌥⇧←-↓])/u
const TOKEN = /^(?:\[\w\w+\]|\$mod|[\p{L}\p{N}][\p{L}\p{N}\p{M}_]*|.\p{M}*)/isu
const NEXT_WORD = /^(?:\. ?|[ '’-])?([\p{L}\p{N}\p{M}↑↓]+)/u

/** Finds a valid name for an unknown word. It costs as much as reading hundreds of keys. */
export type Suggest = (word: string) => string | undefined

/** Reads the key or modifier at `start`. Gives its canonical name, and its text as written. */
export function readName(
  text: string,
  start: number,
  suggest: Suggest = nearestName,
): readonly [name: string, written: string] {
  const names = nameTable()
  const rest = text.slice(start)
  let found: RegExpExecArray | null
  if ((found = EITHER_MODIFIER.exec(rest))) return ['Mod', found[0]]
  if ((found = EITHER_ALT.exec(rest))) return ['Alt', found[0]]
  if (CARET.test(rest)) return ['Control', '^']

  const token = TOKEN.exec(rest)![0]
  if (isCharacter(token)) {
    // A glyph that was copied from a page often has a variation selector after it.
    const character = characterName(token.replace(/(?!^)[\ufe0e\ufe0f]/g, ''))
    return [names.get(character) ?? character, token]
  }

  const word = (token[0] === '[' ? '[' : '') + fold(token)
  const alone = names.get(word) ?? /^gamepad(\w+)$/i.exec(token)?.[1]?.replace(/./, asGamepad)
  let [name, written, phrase] = [alone, token, token]
  // A name may run over three words ("Pfeil nach oben"), but "F1 2" and "ctrl-cmd" are two keys each.
  for (let words = 2; words <= 3 && (found = NEXT_WORD.exec(rest.slice(phrase.length))); words++) {
    const next = found[1]!
    const longer = names.get(fold((phrase += found[0])))
    const isKey = isCharacter(next) || (names.has(fold(next)) && longer !== alone)
    if (alone && words === 2 && isKey) break
    if (longer) [name, written] = [longer, phrase]
  }
  if (name) return [name, written]
  // Vim's users write "gi" for a sequence.
  const hint = /^[a-z]{2}$/.test(token) ? ` (a sequence is "${token[0]} ${token[1]}")` : ''
  throw new ShortcutError(text, start, `unknown key "${token.slice(0, 40)}"${hint}`, suggest(word))
}

const asGamepad = (initial: string): string => `Gamepad${initial.toUpperCase()}`
