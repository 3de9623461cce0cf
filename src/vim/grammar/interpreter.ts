import { createBudget, MAX_MAPPING_DEPTH, MAX_NESTING, VimError } from '../limits'
import type { VimPrompt } from './command-line'
import { isBrowserEditingKey } from './command-trees'
import type { VimCommands } from './commands'
import { isInsertOrReplace, type Command, type Editing, type Mode, type Outcome } from './editing'
import { createExecutor } from './executor'
import type { Grammar } from './grammar'
import { createInsertion, stepOfKey } from './insertion'
import { createMacros } from './macros'
import type { Mappings } from './mappings'
import { keysOfText, textOfKey } from './notation'
import { countOf } from './partial-command'
import { createTypeahead, type MappedFunction, type QueuedKey } from './typeahead'

/** Takes typed keys through mappings and macros to the grammar, or in insert mode to the text. */
export interface Interpreter {
  /**
   * Takes a typed key. `browserTypes` says that the browser will act on it unless it is stopped.
   * Returns false if the key is left to the browser.
   */
  press(key: string, browserTypes: boolean): boolean
  /** Takes keys as if they were typed one by one. */
  feed(keys: readonly string[]): void
  /** Runs keys at once, from inside a command, and ends what they leave unfinished: `:normal`. */
  runNormal(keys: readonly string[], remap: boolean): void
  /** Runs a task as the work of one key. */
  work(task: () => void): void
  /** Counts a step of a long command against the limits of one key. */
  spend(): void
  /** The keys that may yet become a mapping. */
  held(): string[]
  /** Whether keys are being queued until the clipboard has been read. */
  isWaiting(): boolean
  /** Stops waiting for the rest of a mapping. */
  timeOut(): void
  /** Drops whatever is pending. */
  cancel(): void
  /** Drops whatever is pending, and lets the app catch up with what the pointer did. */
  refresh(): void
  enter(mode: Mode): void
  prompt(): VimPrompt | undefined
  recording(): string | undefined
}

interface Parts {
  readonly commands: VimCommands
  readonly editing: Editing | undefined
  readonly grammar: Grammar
  readonly mappings: Mappings
  /** Reports the rejection of what an app's function returned, if that is a promise. */
  readonly watch: (result: unknown) => void
  /** Runs a task that no key caused, and tells the subscribers. */
  readonly later: (task: () => void) => void
  readonly now: () => number
}

/** An Escape gives up a read of the clipboard that has taken this many ms. Before that, it waits its turn. */
const SLOW_READ = 500

export function createInterpreter({
  commands,
  editing,
  grammar,
  mappings,
  watch,
  later,
  now,
}: Parts): Interpreter {
  const budget = createBudget()
  let typeahead = createTypeahead()
  const macros = createMacros(commands.macros)
  const insertion = createInsertion(commands, run, grammar.trees.insert, budget)
  const play = (keys: readonly QueuedKey[], times: number): void => typeahead.push(keys, times)
  const executor = createExecutor({ commands, editing, run, grammar, insertion, macros, play })
  /** The keys that may yet become a mapping. */
  let held: QueuedKey[] = []
  /** The key of the keydown being handled. It becomes undefined if the browser is to type that key. */
  let live: QueuedKey | undefined
  /** The read of the clipboard that the queued keys wait for. */
  let loading: Promise<void> | undefined
  let loadingSince = 0
  /** The clipboard is read once for each typed key, however often a macro puts it. */
  let hasLoaded = false
  /** How many mappings have expanded since a key last reached the grammar. */
  let depth = 0
  /** How many `:normal` commands are running inside each other. */
  let nesting = 0
  let working = false

  const isTyping = (): boolean => isInsertOrReplace(grammar.mode())
  const heldKeys = (): string[] => held.map(({ key }) => key)
  const shownText = (): string =>
    held.map(({ key, shown }) => (shown ? textOfKey(key) : '')).join('')

  function run(command: Command): Outcome {
    if (editing) return editing.run(command)
    const result = commands.run(command)
    if (typeof result !== 'object') return result
    watch(result)
  }

  function type(queued: QueuedKey): void {
    const { key, shown } = queued
    queued.shown = true
    if (shown) return
    if (queued !== live || editing?.typesItself(key)) return insertion.type(stepOfKey(key))
    live = undefined
    const edits = textOfKey(key) !== undefined || key === '<BS>' || key === '<Del>'
    // A key that edits is not recorded here: `typedText` reports the text that it really made,
    // which differs from the key after a dead key or with an input method.
    if (edits ? commands.typedText : !grammar.trees.insert.next.has(key)) return
    if (editing) executor.splitInsertion()
    else insertion.note(stepOfKey(key))
    macros.record([key])
  }

  function collectTyping(): void {
    const text = isTyping() ? commands.typedText?.() : undefined
    if (text && typeof text !== 'string')
      throw new TypeError('typedText gives a string, and cannot be async.')
    if (text) insertion.noteTyped(text)
    if (text && macros.recording()) macros.record(keysOfText(text))
    if (!insertion.endsWith(shownText())) held = []
  }

  /** Whether a key of insert mode is a command, and not text or a key that the browser acts on. */
  function isInsertCommand(queued: QueuedKey): boolean {
    const { key } = queued
    if (grammar.isEscape(key) || grammar.partial().keys.length > 0) return true
    return grammar.trees.insert.next.has(key) && !(queued === live && isBrowserEditingKey(key))
  }

  /** As in Vim, a space that has just been typed is deleted alone, whatever `softtabstop` is. */
  const isSoftBackspace = (queued: QueuedKey): boolean =>
    queued.key === '<BS>' &&
    grammar.mode() === 'insert' &&
    !isInsertCommand(queued) &&
    !insertion.endsWith(' ') &&
    !!editing?.backspacesToTabStop()

  function callMapped(call: MappedFunction): void {
    const partial = grammar.partial()
    const callNow = (): void => watch(call({ count: countOf(partial), register: partial.register }))
    if (partial.keys.length > 0) executor.cancel()
    if (editing) editing.callApp(callNow)
    else callNow()
  }

  /** Puts a key back in the queue, if it needs the clipboard and that has to be read first. */
  function waitsForClipboard(queued: QueuedKey): boolean {
    const started = hasLoaded || nesting > 0 ? undefined : executor.loadFor(queued.key)
    if (!started) return false
    hasLoaded = true
    loading = started
    loadingSince = now()
    typeahead.push([{ ...queued, remap: false }])
    void started.then(() => loading === started && later(() => work(() => (loading = undefined))))
    return true
  }

  function deliver(queued: QueuedKey): void {
    depth = 0
    if (queued.call) callMapped(queued.call)
    else if (isSoftBackspace(queued)) executor.send('<C-h>')
    else if (isTyping() && !isInsertCommand(queued)) type(queued)
    else if (!waitsForClipboard(queued) && !executor.send(queued.key)) typeahead.abort()
  }

  /** Expands the longest mapping among the held keys, or else lets the first of them through. */
  function resolve(): void {
    const end = held.findIndex(({ remap }) => !remap)
    const mapping = mappings.longest(grammar.mode(), heldKeys().slice(0, end < 0 ? undefined : end))
    if (mapping) {
      insertion.takeBack(shownText())
      for (const queued of held) queued.shown = false
    }
    const [first] = held
    typeahead.push(held.slice(mapping?.length ?? 1))
    held = []
    if (!mapping) return first && deliver(first)
    if (++depth > MAX_MAPPING_DEPTH) {
      throw new VimError(`The recursive mapping of "${mapping.from}" never ends.`)
    }
    typeahead.push(mapping.to)
  }

  function drain(): void {
    for (let queued; !loading && (queued = typeahead.next());) {
      budget.spend()
      if (held.length === 0 && !(queued.remap && grammar.canMap(queued.key))) deliver(queued)
      else {
        held.push(queued)
        const mayGrow = queued.remap && mappings.branch(grammar.mode(), heldKeys())?.next.size
        if (!mayGrow) resolve()
      }
    }
    // The `j` of `jk` is typed at once and taken back later, so it can never be lost or late.
    if (isTyping()) held.filter(({ key }) => textOfKey(key)).forEach(type)
  }

  function resolveHeld(): void {
    while (held.length > 0) {
      resolve()
      drain()
    }
  }

  function work(task: () => void): void {
    // A command may call `setMode` or `feed`. That is part of the current key's work, not a new key's.
    if (working) return task()
    const runTask = (): void => {
      try {
        collectTyping()
        task()
        drain()
      } catch (error) {
        typeahead.clear()
        cancel()
        throw error
      }
    }
    working = true
    depth = 0
    budget.reset()
    try {
      if (commands.batch) commands.batch(runTask)
      else runTask()
    } finally {
      working = false
    }
  }

  function cancel(): void {
    held = []
    // Closing a prompt must redraw the editor, which only `work` does: `incsearch` may have moved the view.
    if (executor.prompt()) work(executor.cancel)
    else executor.cancel()
  }

  function press(key: string, browserTypes: boolean): boolean {
    const queued: QueuedKey = { key, remap: true, typed: true }
    const wasRecording = macros.recording()
    if (loading && !(grammar.isEscape(key) && now() - loadingSince >= SLOW_READ)) {
      typeahead.append(queued)
      macros.record([key])
      return true
    }
    if (loading) typeahead.clear()
    loading = undefined
    hasLoaded = false
    const mayLeave = browserTypes && grammar.mode() !== 'replace'
    live = mayLeave ? queued : undefined
    const cancelsMapping = key === '<Esc>' && held.length > 0 && !isTyping()
    work(cancelsMapping ? cancel : (): void => typeahead.push([queued]))
    const taken = !mayLeave || live === queued
    if (taken && wasRecording) macros.record([key])
    return taken
  }

  return {
    press,
    work,
    // The browser's question about reading the clipboard takes the focus, and must not end `"+p`.
    cancel: () => loading ?? cancel(),
    spend: budget.spend,
    held: heldKeys,
    isWaiting: () => loading !== undefined,
    prompt: executor.prompt,
    recording: macros.recording,
    refresh: () =>
      work(() => {
        cancel()
        if (editing && isTyping()) executor.splitInsertion()
      }),
    feed(keys): void {
      // Keys that a command feeds come after it, and count against the key that caused it.
      if (working) typeahead.push(keys.map((key) => ({ key, remap: true })))
      else for (const key of keys) press(key, false)
    },
    runNormal(keys, remap): void {
      if (nesting >= MAX_NESTING) throw new VimError(':normal calls itself without end.')
      const outer = typeahead
      typeahead = createTypeahead()
      nesting++
      try {
        typeahead.push(keys.map((key) => ({ key, remap })))
        drain()
        resolveHeld()
      } finally {
        nesting--
        typeahead = outer
        cancel()
        if (isTyping()) executor.enter('normal')
      }
    },
    timeOut: () => work(resolveHeld),
    enter(mode): void {
      work(() => {
        held = []
        executor.enter(mode)
      })
    },
  }
}
