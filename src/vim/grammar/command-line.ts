import { graphemes } from '../graphemes'
import type { Prompt } from './editing'
import { literalOfKey, textOfKey } from './notation'

/** The open `:` or `/` prompt, or a question such as that of `:s///c`. */
export interface VimPrompt {
  /** What stands before the text: `:`, `/`, `?` or the question. */
  readonly label: string
  readonly text: string
  /** The caret's offset in the text. */
  readonly cursor: number
}

/** Edits the text of a prompt. */
export interface CommandLine {
  /** It stays the same object while nothing changes. */
  view(): VimPrompt
  /** Takes a key, and says whether it has ended the prompt. */
  press(key: string): 'entered' | 'cancelled' | undefined
  /** The register that a key would make the prompt read. */
  registerReadBy(key: string): string | undefined
}

const HISTORY_SIZE = 200

const SAME_AS: Readonly<Record<string, string>> = {
  '<C-h>': '<BS>',
  '<C-j>': '<CR>',
  '<C-m>': '<CR>',
  '<C-i>': '<Tab>',
  '<C-c>': '<Esc>',
  '<C-b>': '<Home>',
  '<C-e>': '<End>',
  '<C-q>': '<C-v>',
  '<S-Left>': '<C-Left>',
  '<S-Right>': '<C-Right>',
}

/** Whether a key that types nothing has a use at a prompt. */
export const isCommandLineKey = (key: string): boolean =>
  /^<(?:Esc|CR|BS|Del|Tab|Up|Down|Home|End|(?:C-)?(?:Left|Right)|C-[wurvnpadfl])>$/.test(
    SAME_AS[key] ?? key,
  )

export function addToHistory(history: string[], line: string): void {
  if (!line) return
  if (history.includes(line)) history.splice(history.indexOf(line), 1)
  if (history.push(line) > HISTORY_SIZE) history.shift()
}

export function createCommandLine(
  prompt: Prompt,
  textForKey: (key: string) => string,
): CommandLine {
  const { label, history = [], text: initial = '' } = prompt
  let view: VimPrompt = { label, text: initial, cursor: initial.length }
  /** The `<C-r>` or `<C-v>` that waits for its key. */
  let awaiting: string | undefined
  /** While the arrows go through the history: the place in it, and what had been typed. */
  let recall: { index: number; typed: string } | undefined

  function show(before: string, after: string): void {
    const changed = before + after !== view.text
    view = { label, text: before + after, cursor: before.length }
    if (changed) prompt.onInput?.(view.text)
  }

  function recallLine(direction: 1 | -1, matchingTyped: boolean): void {
    const { typed, index: start } = recall ?? { index: history.length, typed: view.text }
    let index = start + direction
    while (matchingTyped && history[index]?.startsWith(typed) === false) index += direction
    if (index < 0 || index > history.length) return
    recall = { index, typed }
    show(history[index] ?? typed, '')
  }

  function edit(key: string, before: string, after: string): void {
    const last = graphemes(before).at(-1) ?? ''
    const next = graphemes(after)[0] ?? ''
    const moveBy = (units: number): void => {
      view = { ...view, cursor: view.cursor + units }
    }
    switch (key) {
      case '<BS>':
        return show(before.slice(0, before.length - last.length), after)
      case '<Del>':
        return after ? show(before, after.slice(next.length)) : edit('<BS>', before, after)
      case '<C-w>':
        return show(
          before.replace(/(?:[\p{L}\p{N}\p{M}_]+|[^\p{L}\p{N}\p{M}_\s]+|^)\s*$/u, ''),
          after,
        )
      case '<C-u>':
        return show('', after)
      case '<Left>':
        return moveBy(-last.length)
      case '<Right>':
        return moveBy(next.length)
      case '<C-Left>':
        return moveBy(before.search(/\S*\s*$/) - before.length)
      case '<C-Right>':
        return moveBy(/^\s*\S*/.exec(after)?.[0].length ?? 0)
      case '<Home>':
        return moveBy(-before.length)
      case '<End>':
        return moveBy(after.length)
      case '<Tab>':
        return show(prompt.complete?.(before) ?? `${before}\t`, after)
      default:
        return show(before + (textOfKey(key) ?? ''), after)
    }
  }

  return {
    view: () => view,
    registerReadBy(key): string | undefined {
      if (awaiting === '<C-r>') return key
      return key === '<CR>' && label === ':' ? /put?!?\s*([+*])$/.exec(view.text)?.[1] : undefined
    },
    press(pressed): 'entered' | 'cancelled' | undefined {
      const key = SAME_AS[pressed] ?? pressed
      const [before, after] = [view.text.slice(0, view.cursor), view.text.slice(view.cursor)]
      if (awaiting) {
        const text = awaiting === '<C-r>' ? textForKey(pressed) : literalOfKey(pressed)
        awaiting = undefined
        return void show(before + (text ?? ''), after)
      }
      if (key === '<Esc>') return 'cancelled'
      if (prompt.singleKey) {
        show(textOfKey(key) ?? key, '')
        return 'entered'
      }
      if (key === '<CR>') {
        addToHistory(history, view.text)
        return 'entered'
      }
      if (!view.text && (key === '<BS>' || key === '<Del>')) return 'cancelled'
      if (key === '<C-r>' || key === '<C-v>') awaiting = key
      else if (key === '<Up>' || key === '<C-p>') recallLine(-1, key === '<Up>')
      else if (key === '<Down>' || key === '<C-n>') recallLine(1, key === '<Down>')
      else {
        recall = undefined
        edit(key, before, after)
      }
      return undefined
    },
  }
}
