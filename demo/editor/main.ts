import { standardKeymap } from '@codemirror/commands'
import { EditorView, keymap as editorKeys, lineNumbers } from '@codemirror/view'
import { createKeymap } from 'keychart'
import 'keychart/elements'
import { attachVim, VimError } from 'keychart/vim'
import { mountHeader } from '../shared/header'
import { codeMirrorEditor } from './codemirror'
import { vimList } from './list'
import { mountStatusLine } from './status-line'
import './style.css'

const CODE = `const rates = { standard: 0.2, reduced: 0.05 }

function total(items, kind = "standard") {
  const net = items.reduce((sum, item) => sum + item.price, 0)
  return net * (1 + rates[kind])
}

function receipt(items) {
  const lines = items.map((item) => item.name + "  " + item.price)
  return [...lines, "Total: " + total(items)].join("\\n")
}`

const PLANETS = ['Mercury', 'Venus', 'Earth', 'Mars', 'Jupiter', 'Saturn', 'Uranus', 'Neptune']

const byId = <Type extends HTMLElement>(id: string): Type => document.getElementById(id) as Type

// The status lines show why Vim stopped a command.
const keymap = createKeymap({ onError: (error) => error instanceof VimError || reportError(error) })
mountHeader('editor', keymap)
Object.assign(document.querySelector('keychart-hints')!, { keymap })

const view = new EditorView({
  doc: CODE,
  parent: byId('code'),
  extensions: [
    lineNumbers(),
    editorKeys.of(standardKeymap),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-labelledby': 'code-title' }),
  ],
})

const code = attachVim(keymap, codeMirrorEditor(view), { timeout: 3000 })
code.map('normal', '<leader>d', 'yyp', { description: 'Duplicate the line' })
code.map('normal', '<leader>c', 'I// <Esc>', { description: 'Comment the line' })
code.map('normal', '<leader>a', 'ggVG', { description: 'Select all' })
mountStatusLine(byId('code-status'), code)

const notes = attachVim(keymap, byId<HTMLTextAreaElement>('notes'))
notes.map('insert', 'jk', '<Esc>')
mountStatusLine(byId('notes-status'), notes)

mountStatusLine(byId('list-status'), vimList(keymap, byId('list'), PLANETS))
view.focus()
