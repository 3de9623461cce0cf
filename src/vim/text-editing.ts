import { createEx, type Ex } from './ex/create-ex'
import { extensionCommands } from './extensions/ex-commands'
import type { VimExtensions } from './extensions/extensions'
import { extensionTables } from './extensions/key-commands'
import type { VimCommands } from './grammar/commands'
import {
  isInsertOrReplace,
  isPrompt,
  isVisual,
  type Command,
  type Definition,
  type Editing,
  type Mode,
  type Outcome,
} from './grammar/editing'
import type { Mappings } from './grammar/mappings'
import { isNamed, keysOfText, writeKeys } from './grammar/notation'
import { CommandError, SkippedCommand } from './limits'
import type { Started } from './start-vim'
import { createTables } from './text/built-in-tables'
import { columnOf, lastColumnOf, widthOf } from './text/columns'
import type { VimEditor } from './text/editor'
import { linkEditor, type EditorLink } from './text/editor-link'
import { deleteBackTo, isAfterSoftTab, leaveInsertMode, typeText } from './text/insert-mode'
import { mergeTables } from './text/merge-tables'
import type { Options } from './text/options'
import { createCommandRunner } from './text/run-command'
import { wordAtCursor } from './text/search'
import type { Table } from './text/table'
import { unsupportedTables } from './text/unsupported'

/** Text editing, in the two forms that the grammar takes it. */
export interface TextEditing {
  readonly commands: VimCommands
  readonly editing: Editing
  readonly link: EditorLink
  readonly source: Ex['source']
}

interface Parts {
  readonly editor: VimEditor
  readonly options: Options
  readonly maxLines: number
  readonly mappings: Mappings
  readonly extensions: VimExtensions
  /** The keys that are never Vim's. */
  readonly browserKeys: ReadonlySet<string>
  readonly isMac: () => boolean
  /** Gives the running Vim. It is a function because Vim is started after `createTextEditing` returns. */
  readonly started: () => Started
}

const definitions = (table: Table<unknown>, more?: Definition): Record<string, Definition> =>
  Object.fromEntries(
    Object.entries(table).map(([name, [description, , own]]) => [
      name,
      { description, ...own, ...more },
    ]),
  )

export function createTextEditing(parts: Parts): TextEditing {
  const { options, mappings, extensions, started } = parts
  let mode: Mode = 'normal'
  let error: string | undefined
  /** Set while insert mode's `<C-o>` runs its command. `lineAtEnd` is the line, if the cursor was at its end. */
  let singleCommand: { lineAtEnd?: number } | undefined
  /** The current key has moved the cursor in insert mode, which ends the change that `u` takes back. */
  let isSplit = false
  const link = linkEditor({
    ...parts,
    mode: () => mode,
    setMode: (next) => started().vim.setMode(next),
  })
  const { buffer } = link
  const { text, registers, marks } = buffer

  function callApp(call: () => unknown): void {
    link.show()
    started().watch(call())
    link.read()
  }
  function apply(change: () => void): void {
    started().perform(() => {
      guarded(change)
      link.show()
    })
  }

  const ex = createEx(
    {
      buffer,
      mappings,
      spend: () => started().interpreter.spend(),
      runNormal: (keys, remap) => started().interpreter.runNormal(keys, remap),
    },
    extensionCommands({ buffer, callApp, apply }, extensions),
  )
  const tables = mergeTables(
    [createTables(), unsupportedTables(), ex.tables],
    extensionTables({ buffer, callApp, apply }, extensions),
  )
  const runCommand = createCommandRunner(buffer, tables, ex.askForLine)

  /** Turns a failure with a message into `false`, also when it comes from the answer to a prompt. */
  function guarded(work: () => Outcome): Outcome {
    let outcome: Outcome
    try {
      outcome = work()
      if (typeof outcome === 'string' && isInsertOrReplace(outcome)) buffer.checkWritable()
    } catch (thrown) {
      if (!(thrown instanceof CommandError)) throw thrown
      error = thrown.message
      outcome = thrown instanceof SkippedCommand ? undefined : false
    }
    if (isPrompt(outcome)) {
      const prompt = outcome
      return { ...prompt, answer: (line) => guarded(() => prompt.answer(line)) }
    }
    // Normal mode rests on a character. Under `<C-o>` the cursor may stay after the last one.
    const rests =
      !buffer.selecting && !isInsertOrReplace(mode) && !singleCommand && typeof outcome !== 'string'
    if (rests) buffer.cursor = text.onCharacter(Math.min(buffer.cursor, text.length))
    return outcome
  }

  const run = (command: Command): Outcome => guarded(() => runCommand(command))

  function onMode(next: Mode, previous: Mode): void {
    mode = next
    link.takeTyped()
    if (isVisual(next)) {
      if (!buffer.selecting) buffer.anchor = buffer.cursor
      buffer.selecting = next
    } else buffer.endSelection()
    if (isInsertOrReplace(next)) buffer.insert.start = buffer.cursor
    else if (isInsertOrReplace(previous)) guarded(() => leaveInsertMode(buffer, !!singleCommand))
    else if (next === 'normal')
      buffer.moveTo(singleCommand ? buffer.cursor : text.onCharacter(buffer.cursor))
  }

  function onSingleCommand(running: boolean): void {
    const { cursor, wantedColumn } = buffer
    const line = text.lineStart(cursor)
    const wasAtEnd = singleCommand?.lineAtEnd === line
    singleCommand = running ? { lineAtEnd: text.isLineEnd(cursor) ? line : undefined } : undefined
    if (running)
      return void (buffer.wantedColumn = text.isLineEnd(cursor)
        ? columnOf(text, cursor)
        : undefined)
    const wantsEnd = wasAtEnd || (wantedColumn ?? 0) > lastColumnOf(text, cursor)
    const isOnLast = !text.isLineEnd(cursor) && text.isLineEnd(text.next(cursor))
    if (wantsEnd && isOnLast && !isInsertOrReplace(mode)) buffer.cursor = text.next(cursor)
  }

  function batch(work: () => void): void {
    error = undefined
    isSplit = false
    buffer.startKey()
    link.read()
    if (isInsertOrReplace(mode)) buffer.insert.start ??= buffer.cursor
    const before = mode === 'insert' ? buffer.cursor : undefined
    const timesShown = link.timesShown()
    try {
      work()
    } finally {
      if (isInsertOrReplace(mode) ? isSplit : !buffer.continuesChange) buffer.history.close()
      registers.flush()
      // A mapping such as `<Esc>:w<CR>a` ends where it began, but has moved the editor's caret on the way.
      const hasMovedCaret = buffer.cursor !== before || link.timesShown() !== timesShown
      // While the browser types, Vim does not set the selection, since that would end a composition.
      if (link.commit() || mode !== 'insert' || hasMovedCaret) link.show()
      else link.release()
      link.trustSelection()
    }
  }

  function hasSelection(): boolean {
    const { anchor, head } = parts.editor.selection()
    return anchor !== head
  }

  const commands: VimCommands = {
    motions: definitions(tables.motions),
    operators: definitions(tables.operators),
    objects: definitions(tables.objects),
    actions: definitions(tables.actions),
    visualActions: {
      ...definitions(tables.visualOperators),
      ...definitions(tables.visualActions, { keepsSelection: true, repeatable: false }),
    },
    run: (command) => run(command) !== false,
    onMode,
    batch,
    typedText: link.takeTyped,
    insertText: (inserted) => void guarded(() => typeText(buffer, inserted, mode === 'replace')),
    takeBack(count): void {
      let from = buffer.cursor
      while (count-- > 0 && from > 0) from = text.previous(from)
      guarded(() => deleteBackTo(buffer, from, mode === 'replace'))
    },
    macros: {
      get(name) {
        const content = registers.read(name)?.text
        if (name === ':' && content) return `:<C-u>${writeKeys(keysOfText(content))}<CR>`
        // The line break of a macro that was yanked with `yy` is Vim's `<C-j>`, and not Enter.
        return content?.replaceAll('\n', '<C-j>')
      },
      set: (name, keys) => registers.write(name, { text: keys, linewise: false }),
    },
  }

  const editing: Editing = {
    insertMotions: definitions(tables.insertMotions),
    insertActions: definitions(tables.insertActions),
    run,
    callApp: (call) => void guarded(() => callApp(call)),
    onSingleCommand,
    reject: (keys) => (error = `Not supported: ${keys}`),
    leavesToBrowser(key): boolean {
      if (parts.browserKeys.has(key)) return true
      if (isInsertOrReplace(mode) || started().vim.prompt) {
        // Pasting and cutting while typing matter more than what Vim has on these keys. With no
        // selection there is nothing to cut, and CodeMirror would cut the line.
        return (key === '<C-v>' || (key === '<C-x>' && hasSelection())) && !parts.isMac()
      }
      // Tab is how a keyboard user leaves the field.
      return key === '<Tab>' && !marks.hasNewerJump()
    },
    typesItself(key): boolean {
      if (key === '<CR>') return options.autoindent && !hasSelection()
      const mayWrap = options.textwidth > 0 && !isNamed(key) && !hasSelection()
      return mayWrap && columnOf(text, buffer.cursor) + widthOf(text, key) > options.textwidth
    },
    backspacesToTabStop: () => isAfterSoftTab(buffer) && !hasSelection(),
    onInserted: (inserted) => registers.write('.', { text: inserted, linewise: false }),
    onInsertionSplit(): void {
      isSplit = true
      buffer.insert = { replaced: [], finishBlock: buffer.insert.finishBlock }
    },
    loadRegister: (name) => registers.load(name),
    textForPrompt(key): string {
      if (key === '<C-w>' || key === '<C-a>')
        return wordAtCursor(buffer, key === '<C-a>' ? '\\S' : undefined)?.word ?? ''
      if (key === '<C-l>')
        return text.slice(text.lineStart(buffer.cursor), text.lineEnd(buffer.cursor))
      return registers.read(key)?.text.replace(/\n$/, '') ?? ''
    },
    messages: () => ({ error, message: buffer.message }),
  }
  return { commands, editing, link, source: ex.source }
}
