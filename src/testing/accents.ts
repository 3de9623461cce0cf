import { isDead } from './layout'

const SPACING_FORMS: Readonly<Record<string, string>> = {
  '\u0300': '`',
  '\u0301': '´',
  '\u0302': '^',
  '\u0303': '~',
  '\u0308': '¨',
  '\u030b': '˝',
  '\u0327': '¸',
}

/** A dead key's accent as a character of its own. */
export const spacingForm = (accent: string): string => SPACING_FORMS[accent] ?? `\u00a0${accent}`

/** What a dead key and the key after it type together. */
export function addAccent(accent: string, character: string): string {
  if (character === ' ') return spacingForm(accent)
  if (isDead(character)) return spacingForm(accent) + spacingForm(character)
  const composed = (character + accent).normalize()
  return composed.length === character.length ? composed : spacingForm(accent) + character
}

/** The accent and the character that a dead key would join into this one, if there are any. */
export function splitAccent(
  character: string,
): readonly [accent: string, base: string] | undefined {
  const alone = Object.keys(SPACING_FORMS).find((accent) => SPACING_FORMS[accent] === character)
  if (alone) return [alone, ' ']
  const [base, accent, ...more] = character.normalize('NFD')
  return base && accent && !more.length ? [accent, base] : undefined
}
