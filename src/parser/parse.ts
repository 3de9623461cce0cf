import { readName } from './read-name'
import { ShortcutError } from './shortcut-error'
import { modifierBit, stepText, type Step } from './step'

/** The longest shortcut text. It bounds the parser's work and the length of a sequence. */
export const MAX_LENGTH = 1000

/** Reads shortcut text into steps, or throws a `ShortcutError`. */
export function parseSteps(text: string): Step[] {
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
      const [read, written] = readName(text, at)
      // Typeset menus print the minus key as a dash. Alone, a dash is a character like any other.
      const name = mods && /[–−]/.test(read) ? '-' : read
      const bit = modifierBit(name)
      if (mods & bit || keys.includes(name)) fail(`"${written}" is there twice`)
      if (!bit && keys.length && [name, keys[0]].includes('Any')) fail('Any cannot be in a chord')
      if (bit) mods |= bit
      else keys.push(name)
      at += written.length

      // A glyph needs no separator, so the "+" of "⌘+" and the "-" of "⌘-" are keys.
      const glyph = bit && written.length === 1
      const joined =
        skip(/^\s*\+\s*(?=\S)/) || (bit && skip(glyph ? /^-(?=\S)|^(?=\S)/ : /^\s*-\s*(?=\S)/))
      if (!joined) return { mods, keys }
      if (name === 'AltGraph') fail('AltGr is typing: write the character that it types')
    }
  }

  if (typeof text !== 'string') fail('expected a string')
  if (text.length > MAX_LENGTH) fail(`longer than ${MAX_LENGTH} characters`, MAX_LENGTH)
  skip(/^\s+/)
  if (at === text.length) fail('no key (the space bar is "Space")', 0)
  while (at < text.length) {
    const start = at
    const step = readStep()
    const before = steps.at(-1)
    if (before && !before.keys.length && step.keys.length)
      fail(
        `a modifier is joined to its key with "+": "${stepText(before)}+${stepText(step)}"`,
        start,
      )
    steps.push(step)
    if (text[at] === ',') {
      const [first, second] = [text.slice(0, at), text.slice(at + 1).trim()]
      fail(
        `a comma is ambiguous. Write "${first} ${second}" for a sequence, or ["${first}", "${second}"] for alternatives`,
      )
    }
    if (at < text.length && !skip(/^\s+(?:then\s+(?=\S))?/i))
      fail(text[at] === '+' ? 'no key after "+"' : `expected "+" or a space before "${text[at]}"`)
  }
  return steps
}
