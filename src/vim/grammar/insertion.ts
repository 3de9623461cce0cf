import { graphemes, segment } from '../graphemes'
import { repeatText } from '../limits'
import type { Budget } from './budget'
import type { VimCommands } from './commands'
import type { KeyTree } from './key-tree'
import { keysOfText, textOfKey } from './notation'
import { completePhrase, EMPTY_PHRASE } from './phrase'
import type { Word } from './vocabulary'

/** A run of text, or a key such as `<BS>` that does something else. */
export type Stroke = string | { readonly key: string }

/** What one visit to insert mode has typed, and the means to type it again. */
export interface Insertion {
  /** Returns the strokes so far and starts afresh. */
  take(): Stroke[]
  /** Notes text that is in the editor already. */
  noteText(text: string): void
  noteKey(key: string): void
  /** Does what the browser would have done with a key, and notes it. */
  type(key: string): void
  /** Removes text that was just typed. Returns false if something else has been typed since. */
  takeBack(text: string): boolean
  endsWith(text: string): boolean
  play(strokes: readonly Stroke[], times: number): void
}

export function createInsertion(
  commands: VimCommands,
  words: KeyTree<Word>,
  budget: Budget,
): Insertion {
  let strokes: Stroke[] = []

  function note(stroke: Stroke): void {
    const last = strokes.at(-1)
    if (typeof last !== 'string') strokes.push(stroke)
    else if (typeof stroke === 'string') strokes[strokes.length - 1] = last + stroke
    else if (stroke.key !== '<BS>') strokes.push(stroke)
    else {
      const kept = last.slice(0, segment(last).containing(last.length - 1)?.index)
      strokes.splice(-1, 1, ...(kept ? [kept] : []))
    }
  }

  function perform(stroke: Stroke): void {
    if (typeof stroke === 'string') return commands.insertText?.(stroke)
    if (stroke.key === '<BS>') return commands.takeBack?.(1)
    const word = words.next.get(stroke.key)?.value
    if (word) commands.run(completePhrase(EMPTY_PHRASE, 'insert', word))
  }

  const strokeOf = (key: string): Stroke => textOfKey(key) ?? { key }
  const endsWith = (text: string): boolean => {
    const last = strokes.at(-1)
    return text === '' || (typeof last === 'string' && last.endsWith(text))
  }

  return {
    endsWith,
    take(): Stroke[] {
      const taken = strokes
      strokes = []
      return taken
    },
    noteText(text): void {
      // eslint-disable-next-line no-control-regex -- these two stand for Backspace and Delete
      text.split(/([\x08\x7f])/).forEach((part, index) => {
        if (part) note(index % 2 ? { key: keysOfText(part).join('') } : part)
      })
    },
    noteKey: (key) => note(strokeOf(key)),
    type(key): void {
      perform(strokeOf(key))
      note(strokeOf(key))
    },
    takeBack(text): boolean {
      if (!endsWith(text)) return false
      const characters = graphemes(text)
      if (characters.length > 0) commands.takeBack?.(characters.length)
      characters.forEach(() => note({ key: '<BS>' }))
      return true
    },
    play(played, times): void {
      if (played.every((stroke) => typeof stroke === 'string')) {
        const text = repeatText(played.join(''), times)
        if (text) perform(text)
        return
      }
      for (let round = 0; round < times; round++) {
        for (const stroke of played) {
          budget.spend()
          perform(stroke)
        }
      }
    },
  }
}
