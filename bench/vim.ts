// What a Vim command costs in the middle of a small text and of a large one: `node bench/run.mjs vim`.
import { EditorState } from '@codemirror/state'
import { createKeymap } from 'keychart'
import { attachVim, type VimEditor } from 'keychart/vim'
import { median } from './shared/median'

const PARAGRAPH = 'let x = f(a, "b") + one two\n  next line\n\n'
const COMMANDS =
  'j w b $ % } G x dw dd yyp J >> dap ci(x<Esc> xu vjd. /next<CR> ?let<CR> * :s/x/y/<CR>'.split(' ')
const ROUNDS = 201

/** CodeMirror's document is a tree, so that the editor's own copying does not hide Vim's. */
function measure(size: number, keys: string): { characters: number; µs: number } {
  const paragraphs = Math.ceil(size / PARAGRAPH.length)
  const start = EditorState.create({ doc: PARAGRAPH.repeat(paragraphs) })
  const cursor = (paragraphs >> 1) * PARAGRAPH.length + PARAGRAPH.indexOf('a')
  let { doc } = start
  let range = { anchor: cursor, head: cursor }
  let characters = 0
  const editor: VimEditor = {
    length: () => doc.length,
    slice(from, to) {
      characters += to - from
      return doc.sliceString(from, to)
    },
    replace(from, to, text) {
      characters += to - from + text.length
      doc = doc.replace(from, to, start.toText(text))
    },
    selection: () => range,
    select: (next) => (range = next),
    onChange: () => () => {},
  }
  const keymap = createKeymap({ target: null })
  const vim = attachVim(keymap, editor)
  const times = Array.from({ length: ROUNDS }, () => {
    doc = start.doc
    range = { anchor: cursor, head: cursor }
    characters = 0
    const before = performance.now()
    vim.feed(keys)
    return performance.now() - before
  })
  keymap.dispose()
  return { characters, µs: Math.round(median(times) * 1000) }
}

for (const keys of COMMANDS) measure(10_000, keys)
const rows = COMMANDS.map((keys) => {
  const [small, large] = [measure(10_000, keys), measure(1_000_000, keys)]
  if (large.characters > small.characters * 1.1) process.exitCode = 1
  return {
    keys,
    '10 kB: characters': small.characters,
    '1 MB: characters': large.characters,
    '10 kB: µs': small.µs,
    '1 MB: µs': large.µs,
  }
})
console.log(`Characters read or written, and the median time of ${ROUNDS} runs`)
console.table(rows)
