import { excerpt } from '../excerpt'

/** Thrown for text that is no `when` clause. The message gives the position and the cause. */
export class WhenError extends Error {
  override readonly name = 'WhenError'

  constructor(
    /** The text that was refused. */
    readonly text: string,
    /** Where the fault starts, counted from 0. */
    readonly position: number,
    /** What is wrong, without the text and the position. */
    readonly reason: string,
  ) {
    super(`Invalid "when" clause ${excerpt(text)} at position ${position}: ${reason}.`)
  }
}
