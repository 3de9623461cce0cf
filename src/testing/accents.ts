import { withoutDead } from './layout'

// What dead keys type before Space, to the mark that they put on a letter.
const MARKS: Readonly<Record<string, string>> = {
  '`': '\u0300',
  '´': '\u0301',
  "'": '\u0301',
  '΄': '\u0301',
  '^': '\u0302',
  ˆ: '\u0302',
  '~': '\u0303',
  '˜': '\u0303',
  '¯': '\u0304',
  '˘': '\u0306',
  '˙': '\u0307',
  '¨': '\u0308',
  '"': '\u0308',
  '°': '\u030a',
  '˝': '\u030b',
  ˇ: '\u030c',
  '¸': '\u0327',
  '˛': '\u0328',
}

/** What a dead key and the key after it type together. */
export function addAccent(dead: string, next: string): string {
  const accent = withoutDead(dead)
  if (next === ' ') return accent
  const composed = (next + (MARKS[accent] ?? accent)).normalize()
  return composed.length === 1 ? composed : accent + withoutDead(next)
}
