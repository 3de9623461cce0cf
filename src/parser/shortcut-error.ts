/** Thrown for text that is no shortcut. The message gives the position, the cause and the fix. */
export class ShortcutError extends Error {
  override readonly name = 'ShortcutError'

  constructor(
    /** The text that was refused. */
    readonly text: string,
    /** Where the fault starts, counted from 0. */
    readonly position: number,
    /** What is wrong, without the text and the position. */
    readonly reason: string,
    /** The nearest valid name, when the fault is an unknown one. */
    readonly suggestion?: string,
  ) {
    super(
      `Invalid shortcut "${text.length > 80 ? `${text.slice(0, 80)}…` : text}" at position ${position}: ${reason}.${suggestion ? ` Did you mean "${suggestion}"?` : ''}`,
    )
  }
}
