import { graphemes, segment } from '../graphemes'
import { repeatText, type Budget } from '../limits'
import type { CommandEntry } from './command-trees'
import type { VimCommands } from './commands'
import type { Command } from './editing'
import type { KeyTree } from './key-tree'
import { keysOfText, textOfKey } from './notation'
import { completeCommand, NOTHING_TYPED } from './partial-command'

/** A run of text, a key such as `<BS>`, or a command such as `<C-w>`. */
export type InsertStep = string | { readonly key: string; readonly command?: Command }

/** What one visit to insert mode has typed, and the means to type it again. */
export interface Insertion {
  /** Returns the steps so far and starts afresh. */
  take(): InsertStep[]
  /** Notes a step that has been carried out already. */
  note(step: InsertStep): void
  /** Notes what `typedText` reported. */
  noteTyped(text: string): void
  /** Carries a step out, and notes it. */
  type(step: InsertStep): void
  /** Removes text that was just typed. Returns false if something else has been typed since. */
  takeBack(text: string): boolean
  endsWith(text: string): boolean
  play(steps: readonly InsertStep[], times: number): void
}

export const stepOfKey = (key: string): InsertStep => textOfKey(key) ?? { key }

/**
 * The insert-mode command that repeats an editor's leaving the caret inside what it has added, as
 * between two brackets. Vim has no command on these keys.
 */
export const STEP_BACK = '<C-g>h'
/** The same keys as text, which is how `typedText` reports them. */
export const STEP_BACK_TEXT = '\x07h'

function stepOfReport(report: string): InsertStep {
  if (report !== STEP_BACK_TEXT) return { key: keysOfText(report).join('') }
  return { key: STEP_BACK, command: { mode: 'insert', action: STEP_BACK } }
}

/** The text that some steps leave behind. */
export function textOfSteps(steps: readonly InsertStep[]): string {
  let [before, after] = ['', '']
  for (const step of steps) {
    if (typeof step === 'string') before += step
    else if (step.key === '<Del>') after = graphemes(after).slice(1).join('')
    else if (step.key === '<BS>' || step.key === STEP_BACK) {
      const last = segment(before).containing(before.length - 1)?.index ?? 0
      if (step.key === STEP_BACK) after = before.slice(last) + after
      before = before.slice(0, last)
    } else before += textOfKey(step.key) ?? ''
  }
  return before + after
}

export function createInsertion(
  commands: VimCommands,
  run: (command: Command) => unknown,
  tree: KeyTree<CommandEntry>,
  budget: Budget,
): Insertion {
  let steps: InsertStep[] = []

  function note(step: InsertStep): void {
    const last = steps.at(-1)
    if (typeof last !== 'string') steps.push(step)
    else if (typeof step === 'string') steps[steps.length - 1] = last + step
    else if (step.key !== '<BS>') steps.push(step)
    else {
      const kept = last.slice(0, segment(last).containing(last.length - 1)?.index)
      steps.splice(-1, 1, ...(kept ? [kept] : []))
    }
  }

  function perform(step: InsertStep): void {
    if (typeof step === 'string') return commands.insertText?.(step)
    if (step.key === '<BS>') return commands.takeBack?.(1)
    const entry = tree.next.get(step.key)?.value
    const command = step.command ?? (entry && completeCommand(NOTHING_TYPED, 'insert', entry))
    if (command) run(command)
  }

  const endsWith = (text: string): boolean => {
    const last = steps.at(-1)
    return text === '' || (typeof last === 'string' && last.endsWith(text))
  }

  return {
    note,
    endsWith,
    take(): InsertStep[] {
      const taken = steps
      steps = []
      return taken
    },
    noteTyped(text): void {
      // eslint-disable-next-line no-control-regex -- these stand for Backspace, Delete and STEP_BACK
      text.split(/([\x08\x7f]|\x07h)/).forEach((part, index) => {
        if (part) note(index % 2 ? stepOfReport(part) : part)
      })
    },
    type(step): void {
      perform(step)
      note(step)
    },
    takeBack(text): boolean {
      if (!endsWith(text)) return false
      const characters = graphemes(text)
      if (characters.length > 0) commands.takeBack?.(characters.length)
      characters.forEach(() => note({ key: '<BS>' }))
      return true
    },
    play(played, times): void {
      if (played.every((step) => typeof step === 'string')) {
        const text = repeatText(played.join(''), times)
        if (text) perform(text)
        return
      }
      for (let round = 0; round < times; round++) {
        for (const step of played) {
          budget.spend()
          perform(step)
        }
      }
    },
  }
}
