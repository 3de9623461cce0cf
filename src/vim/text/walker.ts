import { isBlank, type Text } from './text'

/** What a step met: a character, the end of the line, another line, or the edge of the text. */
export type Step = 'character' | 'end' | 'line' | 'edge'

const CLASSES = [
  /^\s/,
  /^[\p{Extended_Pictographic}\p{Regional_Indicator}](?<![©®])/u,
  /^\p{sc=Han}/u,
  /^\p{sc=Hiragana}/u,
  /^[\p{sc=Katakana}ー]/u,
  /^\p{sc=Hangul}/u,
  /^[\p{L}\p{N}\p{M}_]/u,
]

export const BLANK = 0

/** A position that moves by characters, and knows which kind of word it is in. */
export class Walker {
  constructor(
    readonly text: Text,
    public at: number,
    /** Whether all that is not blank is one kind, as for `W`. */
    private readonly bigWords = false,
  ) {}

  /** Neighbours of the same kind belong to the same word. A line's end is blank. */
  kind(): number {
    const unit = this.text.at(this.at)
    if (unit === '\n' || isBlank(unit)) return BLANK
    if (unit <= '~') return this.bigWords || /\w/.test(unit) ? CLASSES.length - 1 : -1
    const character = this.text.character(this.at)
    const kind = CLASSES.findIndex((pattern) => pattern.test(character))
    return this.bigWords && kind !== BLANK ? CLASSES.length - 1 : kind
  }

  isOnEmptyLine(): boolean {
    return this.text.isEmptyLine(this.at)
  }

  forward(): Step {
    if (this.text.isLineEnd(this.at)) {
      if (this.at >= this.text.length) return 'edge'
      this.at++
      return 'line'
    }
    this.at = this.text.next(this.at)
    return this.text.isLineEnd(this.at) ? 'end' : 'character'
  }

  back(): Step {
    if (this.at === 0) return 'edge'
    this.at = this.text.previous(this.at)
    return this.text.isLineEnd(this.at) ? 'line' : 'character'
  }

  /** Like `forward`, but does not stop at the end of a line that has characters. */
  forwardOverEnd(): Step {
    const step = this.forward()
    return step === 'end' ? this.forward() : step
  }

  /** Like `back`, but does not stop at the end of a line that has characters. */
  backOverEnd(): Step {
    const step = this.back()
    return step === 'line' && !this.isOnEmptyLine() ? this.back() : step
  }

  /** Steps back within the line. */
  left(): boolean {
    return !this.text.isLineStart(this.at) && this.back() !== 'edge'
  }

  /** Moves off the run of the present kind. Returns false at the edge of the text. */
  leaveRun(direction: 'forward' | 'back'): boolean {
    const kind = this.kind()
    while (this.kind() === kind) if (this[direction]() === 'edge') return false
    return true
  }
}
