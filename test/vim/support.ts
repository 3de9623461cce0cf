import { createKeymap } from 'keychart'
import { createTestClock } from 'keychart/testing'
import { attachVim } from 'keychart/vim'
import { onTestFinished } from 'vitest'
import { splitKeys } from './split-keys'
import { stringEditor } from './string-editor'

const mark = (text, cursor) => `${text.slice(0, cursor)}|${text.slice(cursor)}`

/** Types keys into a text whose `|` is the cursor, and gives the result in the same form. */
export function edit(marked, keys, options) {
  const editor = stringEditor(marked.replace('|', ''), marked.indexOf('|'))
  const keymap = createKeymap({ target: null })
  attachVim(keymap, editor, options).feed(keys)
  keymap.dispose()
  return mark(editor.text, editor.selection().head)
}

/** The fields of each keydown in a string of Vim notation. */
export const keydowns = (keys) =>
  splitKeys(keys).map(({ key, control }) =>
    control
      ? { key, ctrlKey: true }
      : { key, shiftKey: key.length === 1 && key !== key.toLowerCase() },
  )

function actLikeBrowser(field, { key, ctrlKey }) {
  const { selectionStart: from, selectionEnd: to, value } = field
  const caret = {
    ArrowLeft: from - 1,
    ArrowRight: from + 1,
    Home: from && value.lastIndexOf('\n', from - 1) + 1,
    End: `${value}\n`.indexOf('\n', from),
  }[key]
  if (caret !== undefined) return field.setSelectionRange(Math.max(caret, 0), Math.max(caret, 0))
  if (ctrlKey || key === 'Escape' || key === 'Tab') return
  const [start, end, text, inputType] = {
    Backspace: [Math.max(from - 1, 0), to, '', 'deleteContentBackward'],
    Delete: [from, to + 1, '', 'deleteContentForward'],
    Enter: [from, to, '\n', 'insertLineBreak'],
  }[key] ?? [from, to, key, 'insertText']
  const init = { bubbles: true, cancelable: true, inputType, data: text }
  if (!field.dispatchEvent(new InputEvent('beforeinput', init))) return
  field.setRangeText(text, start, end, 'end')
  field.dispatchEvent(new InputEvent('input', init))
}

/** Presses keys in a textarea, and edits it as a browser would for those that are not prevented. */
export function typeInto(field, keys) {
  for (const fields of keydowns(keys)) {
    const init = { ...fields, bubbles: true, cancelable: true }
    const allowed = field.dispatchEvent(new KeyboardEvent('keydown', init))
    if (allowed) actLikeBrowser(field, fields)
    field.dispatchEvent(new KeyboardEvent('keyup', init))
  }
}

/** A focused textarea with Vim attached. `|` in the text is the cursor. */
export function vimTextarea(marked, options = {}, vimOptions = {}) {
  const field = document.body.appendChild(document.createElement('textarea'))
  field.value = marked.replace('|', '')
  field.focus()
  field.setSelectionRange(marked.indexOf('|'), marked.indexOf('|'))
  const clock = createTestClock()
  const errors = []
  const keymap = createKeymap({
    clock,
    platform: 'linux',
    onError: (e) => errors.push(e),
    ...options,
  })
  const vim = attachVim(keymap, field, vimOptions)
  onTestFinished(() => {
    keymap.dispose()
    field.remove()
  })
  const shown = () => mark(field.value, field.selectionStart)
  const type = (keys) => (typeInto(field, keys), shown())
  return { field, keymap, vim, clock, errors, type, shown }
}
