/** Applies a mapping to each letter alone, and keeps those that would become several. */
const byLetter =
  (change: (letter: string) => string) =>
  (text: string): string =>
    text.replace(/\p{L}/gu, (letter) => {
      const changed = change(letter)
      return changed.length === letter.length ? changed : letter
    })

export const lowerCase = byLetter((letter) => (letter === 'İ' ? 'i' : letter.toLowerCase()))

const upperLetters = byLetter((letter) => letter.toUpperCase())

/** `ß` is the one letter that Vim turns into two. */
export const upperCase = (text: string): string => upperLetters(text).replaceAll('ß', 'SS')

export const swapCase = byLetter((letter) =>
  letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase(),
)

export const rot13 = (text: string): string =>
  text.replace(/[a-z]/gi, (letter) =>
    String.fromCharCode(letter.charCodeAt(0) + (/[a-m]/i.test(letter) ? 13 : -13)),
  )
