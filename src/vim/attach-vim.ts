import type { Keymap } from '../index'
import { MAX_TEXTAREA_LINES } from './limits'
import { listen } from './listen'
import { startVim } from './start-vim'
import type { VimEditor } from './text/editor'
import { createTextCommands } from './text/text-commands'
import { textareaEditor } from './text/textarea-editor'
import type { Vim, VimOptions } from './vim'

/** The options of `attachVim`. */
export interface AttachVimOptions extends Omit<VimOptions, 'target'> {
  /** The spaces that `>` adds and `<` removes. 2 by default. */
  readonly indent?: number | undefined
}

const EDITOR_METHODS = ['length', 'slice', 'replace', 'selection', 'select', 'onChange'] as const

function checkEditor(editor: VimEditor | null | undefined): VimEditor {
  const missing = EDITOR_METHODS.filter((name) => typeof editor?.[name] !== 'function')
  if (editor?.element && !editor.element.addEventListener)
    throw new TypeError("A VimEditor's element is an element, not a selector or a ref.")
  if (editor && missing.length === 0) return editor
  const cause = editor ? `this has no ${missing.join(', ')}` : `got ${editor}`
  throw new TypeError(`attachVim needs a textarea or a VimEditor, but ${cause}.`)
}

/**
 * Gives a textarea, or any editor, Vim's text editing. It starts in normal mode at the cursor, and
 * keeps the mode in the element's `data-vim-mode` attribute while its layer is active.
 *
 * @example
 * attachVim(keymap, document.querySelector('textarea')!)
 */
export function attachVim(
  keymap: Keymap,
  field: HTMLTextAreaElement | VimEditor,
  { indent = 2, leader, timeout }: AttachVimOptions = {},
): Vim {
  if (!Number.isInteger(indent) || indent < 1) {
    throw new RangeError(`Vim's indent must be a whole number of spaces, not ${indent}.`)
  }
  const isTextarea = (field as Partial<HTMLElement> | null)?.localName === 'textarea'
  const editor = isTextarea
    ? textareaEditor(field as HTMLTextAreaElement)
    : checkEditor(field as VimEditor)
  const { element } = editor
  const maxLines = isTextarea ? MAX_TEXTAREA_LINES : Infinity
  const commands = createTextCommands(editor, indent, maxLines, (mode) => vim.setMode(mode))
  // Added before the grammar's own listeners, so a composition is gone before its text is a command.
  const stopListening = listen(element, {
    compositionstart: () => vim.layer.active && !keymap.paused && commands.startComposition(),
    compositionend: commands.endComposition,
    pointerdown: commands.trustSelection,
  })
  let stopWatching: (() => void) | undefined
  const cleanUp = (): void => {
    stopWatching?.()
    stopListening()
    commands.dispose()
    element?.removeAttribute('data-vim-mode')
  }

  let vim: Vim
  try {
    const hosting = {
      target: element,
      ownsField: true,
      capture: !isTextarea,
      onPass: commands.trustSelection,
    }
    vim = startVim(keymap, commands, { ...hosting, leader, timeout, cleanUp })
  } catch (error) {
    cleanUp()
    throw error
  }
  function showMode(): void {
    if (!vim.layer.active) element?.removeAttribute('data-vim-mode')
    else if (element?.getAttribute('data-vim-mode') !== vim.mode)
      element?.setAttribute('data-vim-mode', vim.mode)
  }
  vim.subscribe(showMode)
  if (element) stopWatching = keymap.subscribe(showMode)
  showMode()
  return vim
}
