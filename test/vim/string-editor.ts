import type { VimEditor, VimSelection } from 'keychart/vim'

/** An editor over a string, which counts the characters that Vim reads and writes. */
export interface StringEditor extends VimEditor {
  text: string
  touched: number
}

export function stringEditor(text: string, cursor = 0): StringEditor {
  let range: VimSelection = { anchor: cursor, head: cursor }
  const editor: StringEditor = {
    text,
    touched: 0,
    length: () => editor.text.length,
    slice(from, to) {
      editor.touched += to - from
      return editor.text.slice(from, to)
    },
    replace(from, to, inserted) {
      editor.touched += to - from + inserted.length
      editor.text = editor.text.slice(0, from) + inserted + editor.text.slice(to)
    },
    selection: () => range,
    select: (next) => (range = next),
    onChange: () => () => {},
  }
  return editor
}
