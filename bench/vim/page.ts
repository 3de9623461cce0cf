import { EditorView } from '@codemirror/view'
import { createKeymap } from 'keychart'
import { attachVim, type Vim } from 'keychart/vim'
import { codeMirrorEditor } from 'keychart/vim/codemirror'

/** Puts a focused editor with Vim in the page. The word `needle` is only near the end of its text. */
export function mount(kind: string, lines: number): Vim {
  const text = Array.from({ length: lines }, (_, line) =>
    line === lines - 9 ? 'the needle' : `  sum += item${line}.price * item.count // line ${line}`,
  ).join('\n')
  const keymap = createKeymap({ platform: 'linux' })
  if (kind.endsWith('textarea')) {
    const field = Object.assign(document.createElement('textarea'), {
      value: text,
      rows: 40,
      cols: kind === 'textarea' ? 80 : 40,
      spellcheck: false,
    })
    document.body.appendChild(field).focus()
    return attachVim(keymap, field)
  }
  const extensions = EditorView.theme({ '&': { height: '600px' } })
  const view = new EditorView({ doc: text, extensions, parent: document.body })
  view.focus()
  return attachVim(keymap, codeMirrorEditor(view))
}

/** Makes `d` delete the textarea's line and any other key a character, by the browser's own commands. */
export function editBarely(): void {
  const field = document.querySelector('textarea')!
  field.addEventListener('keydown', (event) => {
    const { value, selectionStart: at } = field
    event.preventDefault()
    if (event.key === 'd')
      field.setSelectionRange(value.lastIndexOf('\n', at - 1) + 1, value.indexOf('\n', at) + 1)
    document.execCommand(event.key === 'd' ? 'delete' : 'forwardDelete')
  })
}
