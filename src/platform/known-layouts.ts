// What keychart knows of layouts before the user has pressed anything. A Mac needs it most: under
// Command it reports Shift+7 as "7", and only the layout tells whether that is "&" or "/".

/** What a key types: alone, with Shift, with Option or AltGr, and with both. */
export type Levels = readonly (string | undefined)[]

const US_CODES =
  'Semicolon Equal Comma Minus Period Slash Backquote BracketLeft Backslash BracketRight Quote'
// The Option levels are the Mac's, and cover only the punctuation keys.
const US_LEVELS = [";=,-./`[\\]'0123456789", ':+<_>?~{|}")!@#$%^&*(', '…≠≤–≥÷`“«‘æ', 'Ú±¯—˘¿`”»’Æ']

/** What a digit or punctuation key types on the US layout. */
export function usLevels(code: string): Levels {
  const at = code.startsWith('Digit') ? 11 + +code[5]! : US_CODES.split(' ').indexOf(code)
  return US_LEVELS.map((level) => level[at])
}

const EUROPEAN = '2"6&7/8(9)0=,;.:<>\'?+*´`~^'

/**
 * Families of layouts that put the same symbols on the same keys. The first whose `marks` some key
 * types unshifted is the user's. `pairs` gives a key's character and then what Shift makes of it,
 * where that is not as on the US layout. The first pair for a key counts, and "x" means "no symbol".
 */
const FAMILIES: readonly (readonly [marks: RegExp, pairs: string])[] = [
  [/&/, ";.,?=+@#'x`x"], // AZERTY
  [/ý/, '=%ú/)(¨`ů"§!,?.:<>\'x'], // Czech, Slovak
  [/^(?=.*=).*[çé]/, '6x`x´`~^'], // Brazilian, Canadian
  [/ő/, '0x1\'2"3+4!6/7=8(9),?.:'], // Hungarian
  [/ğ/, "2'3^4+*?" + EUROPEAN], // Turkish Q
  [/å/, "4x+?'*@*¨^" + EUROPEAN], // Nordic
  [/¨/, '1+3*4x^`¨!' + EUROPEAN], // Swiss
  [/[ñì]/, '3x´x`^ì^' + EUROPEAN], // Spanish, Italian
  [/ß/, "3xß?#'" + EUROPEAN], // German
  [/[+ö]/, EUROPEAN], // Portuguese, Croatian, Icelandic and others
]

/** The pairs of the family that types these characters unshifted. None fits the US layout. */
export const familyOf = (unshifted: string): string | undefined =>
  FAMILIES.find(([marks]) => marks.test(unshifted))?.[1]

/** What Shift makes of the key that types `base`, in a family or else on the US layout. */
export const shiftedIn = (family: string | undefined, base: string): string | undefined =>
  family?.match(/../g)?.find((pair) => pair[0] === base)?.[1] ??
  US_LEVELS[1]![US_LEVELS[0]!.indexOf(base)]
