import type { Keymap } from '../index'
import type { VimSkippedLine } from './ex/vimrc'
import type { VimExtensions } from './extensions/extensions'
import { isInsertOrReplace } from './grammar/editing'
import { createMappings } from './grammar/mappings'
import { isNamed, parseKeys } from './grammar/notation'
import { guardText } from './guard-text'
import { MAX_TEXTAREA_LINES } from './limits'
import { listen } from './listen'
import { startVim, type Started } from './start-vim'
import { createTextEditing } from './text-editing'
import type { VimEditor } from './text/editor'
import { DEFAULT_OPTIONS } from './text/options'
import { createStatusLine, type StatusLine } from './view/status-line'
import { textareaEditor } from './view/textarea-editor'
import { createOverlay } from './view/textarea-overlay'
import type { Vim, VimOptions } from './vim'

/** The options of `attachVim`. */
export interface AttachVimOptions extends Omit<VimOptions, 'target'>, VimExtensions {
  /** The spaces that `>` adds and `<` removes. 2 by default. */
  readonly indent?: number | undefined
  /**
   * `false` switches the status line off, and an element gets it inside. By default a textarea has
   * it along its bottom edge.
   */
  readonly statusLine?: boolean | HTMLElement | undefined
  /** Keys in Vim notation that are left to the browser, such as `['<C-a>', '<C-c>', '<C-v>', '<C-f>']`. */
  readonly browserKeys?: readonly string[] | undefined
}

/** A Vim that edits text. */
export interface AttachedVim extends Vim {
  /**
   * Applies the `set`, `map`, `let mapleader` and `let @a` lines of a vimrc, and gives the lines, or parts of
   * lines, that it has skipped, each with the reason. No other command is run.
   */
  source(vimrc: string): VimSkippedLine[]
}

const EDITOR_METHODS = ['length', 'slice', 'replace', 'selection', 'select', 'onChange'] as const

/** The keys that the browser moves the caret with, also under modifiers that Vim has no command for. */
const CARET_KEYS = /^(?:Arrow|Page|Home$|End$)/

/** Two Vims on one field would take each other's text for commands, so a new one replaces the old. */
const attached = new WeakMap<object, Vim>()

function checkEditor(editor: VimEditor | null | undefined): VimEditor {
  const missing = EDITOR_METHODS.filter((name) => typeof editor?.[name] !== 'function')
  if (editor?.element && !editor.element.addEventListener)
    throw new TypeError("A VimEditor's element is an element, not a selector or a ref.")
  if (editor && missing.length === 0) return editor
  const cause = editor ? `this has no ${missing.join(', ')}` : `got ${editor}`
  throw new TypeError(`attachVim needs a textarea or a VimEditor, but ${cause}.`)
}

function readBrowserKeys(notations: readonly string[]): Set<string> {
  const keys = [notations].flat().flatMap((notation) => parseKeys(notation))
  if (keys.every(isNamed)) return new Set(keys)
  throw new TypeError(
    `browserKeys takes keys in Vim notation, such as "<C-a>", not ${JSON.stringify(notations)}.`,
  )
}

/**
 * Gives a textarea, or any editor, Vim's text editing. It starts in normal mode at the cursor, and
 * keeps the mode in the element's `data-vim-mode` attribute while it has the keys.
 *
 * @example
 * attachVim(keymap, document.querySelector('textarea')!, { commands: { write: save } })
 */
export function attachVim(
  keymap: Keymap,
  field: HTMLTextAreaElement | VimEditor,
  settings: AttachVimOptions = {},
): AttachedVim {
  const { indent = 2, leader, timeout = 1000, statusLine = true } = settings
  if (!Number.isInteger(indent) || indent < 1) {
    throw new RangeError(`Vim's indent must be a whole number of spaces, not ${indent}.`)
  }
  if (typeof statusLine !== 'boolean' && !statusLine?.append) {
    throw new TypeError(`statusLine is true, false or an element, not ${statusLine}.`)
  }
  const browserKeys = readBrowserKeys(settings.browserKeys ?? [])
  const mappings = createMappings(leader)
  const options = { ...DEFAULT_OPTIONS, shiftwidth: indent, timeoutlen: timeout }
  const textarea =
    (field as Partial<HTMLElement> | null)?.localName === 'textarea'
      ? (field as HTMLTextAreaElement)
      : undefined
  const overlay = textarea && createOverlay(textarea)
  const editor =
    textarea && overlay ? textareaEditor(textarea, overlay) : checkEditor(field as VimEditor)
  const { element } = editor
  if (element) attached.get(element)?.dispose()

  const cleanups: (() => void)[] = []
  const cleanUp = (): void => cleanups.splice(0).forEach((cleanup) => cleanup())
  let started: Started
  let source: AttachedVim['source']
  let line: StatusLine | undefined
  /** Whether one of `CARET_KEYS` has been left to the browser since the last keyup. */
  let hasPassedCaretKey = false
  try {
    const text = createTextEditing({
      editor,
      options,
      mappings,
      browserKeys,
      extensions: settings,
      maxLines: textarea ? MAX_TEXTAREA_LINES : Infinity,
      isMac: () => keymap.getSnapshot().platform === 'mac',
      started: () => started,
    })
    const { link } = text
    source = text.source
    const guard = guardText({
      element,
      link,
      hasKeyListeners: !textarea,
      // A paste at a prompt goes to the prompt.
      allows: ({ type }) =>
        isInsertOrReplace(started.vim.mode) || (type === 'paste' && !!started.vim.prompt),
    })
    cleanups.push(
      link.dispose,
      guard.dispose,
      // Outside insert mode, an input method's text is removed from the field and then read as keys.
      // These listeners remove it, so they are added before the grammar's, which read it.
      listen(element, {
        compositionstart() {
          if (!started.hasKeys() || started.browserTypes()) return
          link.read()
          link.collectEdits()
        },
        compositionupdate: ({ data }) => line?.compose(data),
        compositionend: () => (line?.compose(''), link.revertEdits()),
        pointerdown: link.trustSelection,
        // A key that the browser acted on, such as Shift+ArrowRight, may have moved the caret or
        // selected text. As after a click, that ends a pending command, and a selection is a visual one.
        keyup() {
          const { vim, interpreter, hasKeys, perform } = started
          const isTyping = isInsertOrReplace(vim.mode) || !!vim.prompt
          if (hasPassedCaretKey && !isTyping && hasKeys() && link.hasMoved())
            perform(interpreter.refresh)
          hasPassedCaretKey = false
        },
      }),
    )
    started = startVim(keymap, text.commands, {
      target: element,
      mappings,
      timeout: () => options.timeoutlen,
      editing: text.editing,
      capture: !textarea,
      onPass(event, keys) {
        hasPassedCaretKey ||= CARET_KEYS.test(event.key)
        const isChosen = keys.some((key) => browserKeys.has(key)) && !started.vim.prompt
        if (!isChosen && !isInsertOrReplace(started.vim.mode)) guard.refuse(event)
      },
      onBrowserKey: link.trustSelection,
      cleanUp,
    })
  } catch (error) {
    cleanUp()
    throw error
  }

  const { vim, hasKeys } = started
  const container =
    statusLine === true ? (overlay?.reserveBar() ?? editor.openPanel?.()) : statusLine
  if (container) line = createStatusLine(container)

  function draw(): void {
    const mode = hasKeys() ? vim.mode : null
    if (element && element.getAttribute('data-vim-mode') !== mode) {
      if (mode) element.setAttribute('data-vim-mode', mode)
      else element.removeAttribute('data-vim-mode')
      overlay?.setActive(mode !== null)
    }
    line?.draw(mode ? vim.getSnapshot() : undefined)
  }
  if (element || line) {
    vim.subscribe(draw)
    cleanups.push(keymap.subscribe(draw), () => {
      element?.removeAttribute('data-vim-mode')
      line?.remove()
      overlay?.remove()
      if (element) attached.delete(element)
    })
    if (element) attached.set(element, vim)
    draw()
  }

  return Object.assign(vim, {
    source(vimrc: string): VimSkippedLine[] {
      if (typeof vimrc !== 'string')
        throw new TypeError(`source takes the text of a vimrc, not ${typeof vimrc}.`)
      return source(vimrc)
    },
  })
}
