import { fail } from '../limits'

const ESCAPES: Readonly<Record<string, string>> = { r: '\n', n: '\n', t: '\t' }

/** Puts the previous replacement in place of each `~`. */
export const withPrevious = (replacement: string, previous = ''): string =>
  replacement.replace(/\\.|~/gs, (part) => (part === '~' ? previous : part))

/** Gives the function that makes the new text of `:s` from the groups of a match. */
export function compileReplacement(replacement: string): (groups: readonly string[]) => string {
  if (replacement.startsWith('\\=')) fail('Not supported: an expression after \\=')
  const parts = replacement.match(/\\.|[&\r\\]|[^&\r\\]+/gsu) ?? []
  return (groups) => {
    let result = ''
    /** The `u` or `l` that applies to the next character, and the `U` or `L` that applies to all. */
    let [once, lasting] = ['', '']
    for (const part of parts) {
      const name = part.length > 1 && part[0] === '\\' ? part.slice(1) : undefined
      if (name === 'u' || name === 'l') once = name
      else if (name && 'ULEe'.includes(name)) lasting = name
      else {
        let text = part === '&' ? groups[0] : part === '\r' ? '\n' : part
        if (name) text = /\d/.test(name) ? groups[+name] : (ESCAPES[name] ?? name)
        if (!text) continue
        if (lasting === 'U') text = text.toUpperCase()
        else if (lasting === 'L') text = text.toLowerCase()
        if (once)
          text = text.replace(/^./su, (first) =>
            once === 'u' ? first.toUpperCase() : first.toLowerCase(),
          )
        once = ''
        result += text
      }
    }
    return result
  }
}
