// How often `attachVim` ends as the `vim` on the PATH does, on random edits:
// `node bench/run.mjs vim-agreement [edits] [seed]`.
import { createKeymap } from 'keychart'
import { attachVim } from 'keychart/vim'
import { everydayEdits } from './vim/everyday-edits'
import { randomEdits, type Edit } from './vim/random-edits'
import { askVim, type Outcome } from './vim/real-vim'
import { stringEditor } from '../test/vim/string-editor'

const [total = 1100, seed = 7] = process.argv.slice(2).map(Number)
const keymap = createKeymap({ target: null })

const mark = ({ text, cursor }: Outcome): string => `${text.slice(0, cursor)}|${text.slice(cursor)}`

function askKeychart({ text, cursor, keys }: Edit): Outcome {
  const editor = stringEditor(text, cursor)
  const vim = attachVim(keymap, editor)
  vim.feed(keys)
  vim.dispose()
  const { anchor, head } = editor.selection()
  return { text: editor.text, cursor: Math.min(anchor, head) }
}

function compare(edits: readonly Edit[]): { edits: number; agree: number; percent: number } {
  const expected = askVim(edits).map(mark)
  const differences = edits
    .map((edit, index) => ({
      keys: edit.keys,
      before: mark(edit),
      vim: expected[index],
      keychart: mark(askKeychart(edit)),
    }))
    .filter(({ vim, keychart }) => vim !== keychart)
  for (const difference of differences) console.log(difference)
  const agree = edits.length - differences.length
  return { edits: edits.length, agree, percent: +((100 * agree) / edits.length).toFixed(2) }
}

console.table({
  'like the fixture': compare(randomEdits(total, seed, false)),
  'three commands, awkward text': compare(randomEdits(total, seed, true)),
  'everyday commands': compare(everydayEdits(total, seed)),
})
