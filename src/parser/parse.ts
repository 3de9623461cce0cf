import { isCharacter } from './names'
import { readName, type Suggest } from './read-name'
import { readPlain } from './read-plain'
import { ShortcutError } from './shortcut-error'
import { modifierBit, stepText, type Step } from './step'

/** The longest shortcut text. It bounds the parser's work and the length of a sequence. */
export const MAX_LENGTH = 1000

/** Reads shortcut text into steps, or throws a `ShortcutError`. */
export const parseSteps = (text: string): Step[] =>
  (typeof text === 'string' && text.length <= MAX_LENGTH && readPlain(text)) || readInFull(text)

/** Parses any shortcut text. `parseSteps` calls it for what the fast path leaves. */
export function readInFull(text: string, suggest?: Suggest): Step[] {
  const steps: Step[] = []
  let at = 0
  const fail = (reason: string, position = at): never => {
    throw new ShortcutError(String(text), position, reason)
  }
  const skip = (pattern: RegExp): boolean => {
    const found = pattern.exec(text.slice(at))
    if (found) at += found[0].length
    return !!found
  }

  const readStep = (): Step => {
    const keys: string[] = []
    let mods = 0
    for (;;) {
      const start = at
      const [read, written] = readName(text, at, suggest)
      const bit = modifierBit(read)
      // Typeset menus print the minus key as a dash. Alone, a dash is a character like any other.
      const name = mods && /[–−]/.test(read) ? '-' : read
      if (bit && /[–−]/.test(keys.join())) fail('write the modifiers first')
      if (mods & bit || keys.includes(name)) fail(`"${written}" is there twice`)
      if (!bit && keys.length && [name, keys[0]].includes('Any')) fail('Any cannot be in a chord')
      if (bit) mods |= bit
      else keys.push(name)
      at += written.length

      // A glyph needs no separator, so the "+" of "⌘+" and the "-" of "⌘-" are keys.
      const glyph = bit && isCharacter(written)
      const joined =
        skip(/^\s*\+\s*(?=\S)/) || (bit && skip(glyph ? /^-(?=\S)|^(?=\S)/ : /^\s*[-–‑]\s*(?=\S)/))
      if (name === 'AltGraph' && (joined || keys.length > 1))
        fail('AltGr is typing: write the character that it types', start)
      if (!joined) return { mods, keys }
    }
  }

  if (typeof text !== 'string') fail('expected a string')
  if (text.length > MAX_LENGTH) fail(`longer than ${MAX_LENGTH} characters`, MAX_LENGTH)
  skip(/^\s+/)
  if (at === text.length) fail('no key (the space bar is "Space")', 0)
  let lone = 0
  while (at < text.length) {
    const start = at
    const step = readStep()
    if (!step.keys.length) lone |= step.mods
    else if (lone)
      fail(
        `a modifier is joined to its key with "+": "${stepText({ ...step, mods: lone | step.mods })}"`,
        start,
      )
    steps.push(step)
    if (skip(/^,?\s+then\s+(?=\S)/i)) continue
    if (/^,\s*\S/.test(text.slice(at))) {
      const [first, second] = [text.slice(0, at), text.slice(at + 1).trim()]
      fail(
        `a comma is ambiguous. Write "${first} ${second}" for a sequence, or ["${first}", "${second}"] for alternatives`,
      )
    }
    if (at < text.length && !skip(/^\s+/))
      fail(text[at] === '+' ? 'no key after "+"' : `expected "+" or a space before "${text[at]}"`)
  }
  return steps
}
