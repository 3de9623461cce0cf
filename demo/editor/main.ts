import { standardKeymap } from '@codemirror/commands'
import { EditorView, keymap as editorKeys, lineNumbers } from '@codemirror/view'
import { createKeymap } from 'keychart'
import 'keychart/elements'
import { attachVim, VimError, type VimContext, type VimRegion } from 'keychart/vim'
import { codeMirrorEditor } from 'keychart/vim/codemirror'
import { mountHeader } from '../shared/header'
import { vimList } from './list'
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

/** `gc` comments lines out, or back in. */
function toggleComments(context: VimContext, region: VimRegion): void {
  const [from, to] = [context.lineAt(region.from).from, context.lineAt(region.to).to]
  const lines = context.text(from, to)
  const isCommented = /^\s*\/\//.test(lines)
  context.replace(
    from,
    to,
    isCommented ? lines.replace(/^( *)\/\/ ?/gm, '$1') : lines.replace(/^ *(?=\S)/gm, '$&// '),
  )
}

const code = attachVim(keymap, codeMirrorEditor(view), {
  timeout: 3000,
  operators: { gc: { description: 'Comment', run: toggleComments } },
  commands: {
    write: (context) => context.say(`An app would save ${context.text().length} characters now`),
  },
})
code.source('set incsearch ignorecase smartcase')
code.map('normal', '<leader>d', 'yyp', { description: 'Duplicate the line' })
code.map('normal', '<leader>c', 'gcc', { description: 'Comment the line' })
code.map('normal', '<leader>a', 'ggVG', { description: 'Select all' })

attachVim(keymap, byId<HTMLTextAreaElement>('notes')).map('insert', 'jk', '<Esc>')

// The grammar alone draws nothing, so the list shows its own status.
vimList(keymap, byId('list'), PLANETS).subscribe(({ mode, pending, recording, error }) => {
  byId('list-mode').textContent = mode === 'operator-pending' ? 'normal' : mode.replace('-', ' ')
  byId('list-keys').textContent = error ?? (pending || (recording ? `recording @${recording}` : ''))
})
view.focus()
