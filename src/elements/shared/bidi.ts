// Keeps a shortcut or a name in its own order inside a Hebrew or Arabic sentence. Without this the
// browser would show "Ctrl+/" as "/+Ctrl", and "⌘K" as "K⌘".

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/

export const hasRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text)

/**
 * Whether a text is likely Hebrew or Arabic but starts with a Latin word, such as "PDF" or "Esc". A
 * browser goes by the first letter, and would lay all of it out from left to right.
 */
export const startsWithLatinWord = (text: string): boolean =>
  hasRightToLeft(text) && !hasRightToLeft(/\p{L}/u.exec(text)?.[0] ?? '')

/** Put before a text, this invisible mark counts as its first letter. */
export const RIGHT_TO_LEFT_MARK = '\u200f'

/** Wraps text so that it takes its direction from its own first letter, not from its neighbours. */
export const isolate = (text: string): string => `\u2068${text}\u2069`

/** The same inside a right-to-left sentence, where a text with any such letters runs that way too. */
export const isolateInRightToLeft = (text: string): string =>
  startsWithLatinWord(text) ? `\u2067${text}\u2069` : isolate(text)

/** Wraps a shortcut so that it reads from left to right, as key caps do, whatever its `words` are. */
export function isolateShortcut(text: string, words: readonly string[]): string {
  // Two Hebrew names around a "+" would swap places, so each is isolated as well.
  const pattern = words
    .filter(hasRightToLeft)
    .sort((a, b) => b.length - a.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('|')
  return `\u2066${pattern ? text.replace(new RegExp(pattern, 'g'), isolate) : text}\u2069`
}
