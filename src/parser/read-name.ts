import { characterName, fold, isCharacter, nameTable } from './names'
import { nearestName } from './nearest-name'
import { ShortcutError } from './shortcut-error'

const EITHER_MODIFIER =
  /^(?:(?:cmd|command|⌘) ?\/ ?(?:ctrl|control)|(?:ctrl|control) ?\/ ?(?:cmd|command|⌘))/i
const TOKEN = /^(?:\[\w\w+\]|\$mod|[\p{L}\p{N}][\p{L}\p{N}\p{M}_]*|.\p{M}*)/isu
const NEXT_WORD = /^[ -][\p{L}\p{N}]+/u

/** Reads the key or modifier at `start`. Gives its canonical name, and its text as written. */
export function readName(text: string, start: number): readonly [name: string, written: string] {
  const names = nameTable()
  const rest = text.slice(start)
  const either = EITHER_MODIFIER.exec(rest)
  if (either) return ['Mod', either[0]]

  const token = TOKEN.exec(rest)![0]
  if (isCharacter(token)) return [names.get(token) ?? characterName(token), token]

  const word = (token[0] === '[' ? '[' : '') + fold(token)
  const alone = names.get(word) ?? /^gamepad(\w+)$/i.exec(token)?.[1]?.replace(/./, asGamepad)
  // A name may run over three words ("Pfeil nach oben"), but "F1 2" and "up down" are sequences.
  let phrase = token
  for (let words = 2; words <= 3; words++) {
    const next = NEXT_WORD.exec(rest.slice(phrase.length))?.[0]
    if (!next || (alone && next.length < 3)) break
    const name = names.get(fold((phrase += next)))
    if (name) return [name, phrase]
  }
  if (alone) return [alone, token]
  throw new ShortcutError(text, start, `unknown key "${token.slice(0, 40)}"`, nearestName(word))
}

const asGamepad = (initial: string): string => `Gamepad${initial.toUpperCase()}`
