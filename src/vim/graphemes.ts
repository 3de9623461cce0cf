let segmenter: Intl.Segmenter | undefined

/** Splits text where a reader sees one character end and the next begin. */
export const segment = (text: string): Intl.Segments =>
  (segmenter ??= new Intl.Segmenter()).segment(text)

/** Whether a UTF-16 unit comes before the combining marks, where no two units join. */
export const standsAlone = (unit: string): boolean => unit < '\u0300'

/** The characters of a text, each a whole grapheme. */
export const graphemes = (text: string): string[] =>
  /[\u0300-\uffff]/.test(text) ? Array.from(segment(text), (part) => part.segment) : [...text]
