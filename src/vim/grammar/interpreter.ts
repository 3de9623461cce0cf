import { MAX_MAPPING_DEPTH } from '../limits'
import { VimError } from '../vim-error'
import { createBudget } from './budget'
import type { VimCommand, VimCommands } from './commands'
import { createExecutor } from './executor'
import type { Grammar } from './grammar'
import { createInsertion } from './insertion'
import { createMacros } from './macros'
import type { Mappings } from './mappings'
import { keysOfText, textOfKey } from './notation'
import { createTypeahead, type QueuedKey } from './typeahead'

/** Takes typed keys through mappings and macros to the grammar, or in insert mode to the text. */
export interface Interpreter {
  /**
   * Takes a typed key. `browserTypes` says that the browser will act on it unless it is stopped.
   * Returns false if the key is left to the browser.
   */
  press(key: string, browserTypes: boolean): boolean
  /** Takes keys as if they were typed one by one. */
  feed(keys: readonly string[]): void
  /** The keys that may yet become a mapping. */
  held(): string[]
  /** Stops waiting for the rest of a mapping. */
  timeOut(): void
  /** Drops whatever is pending. */
  cancel(): void
  /** Drops whatever is pending, and lets the app catch up with what the pointer did. */
  refresh(): void
  enter(mode: VimCommand['mode']): void
  recording(): string | undefined
}

export function createInterpreter(
  commands: VimCommands,
  grammar: Grammar,
  mappings: Mappings,
): Interpreter {
  const budget = createBudget()
  const typeahead = createTypeahead()
  const macros = createMacros(commands.macros)
  const insertion = createInsertion(commands, grammar.vocabulary.insert, budget)
  const executor = createExecutor({ commands, grammar, insertion, macros, typeahead })
  let held: QueuedKey[] = []
  /** The key of the event being handled, until it is left to the browser. */
  let live: QueuedKey | undefined
  let depth = 0
  let working = false

  const isInserting = (): boolean => grammar.mode() === 'insert'
  const heldKeys = (): string[] => held.map(({ key }) => key)
  const shownText = (): string =>
    held.map(({ key, shown }) => (shown ? textOfKey(key) : '')).join('')

  function type(queued: QueuedKey): void {
    const { key, shown } = queued
    queued.shown = true
    if (shown) return
    if (queued !== live) return insertion.type(key)
    live = undefined
    const edits = textOfKey(key) !== undefined || key === '<BS>' || key === '<Del>'
    // An edit is better learnt from the text, which also knows what a dead key or an IME made of it.
    if (edits ? commands.typedText : !grammar.vocabulary.insert.next.has(key)) return
    insertion.noteKey(key)
    macros.record([key])
  }

  function collectTyping(): void {
    const text = isInserting() ? commands.typedText?.() : undefined
    if (text && typeof text !== 'string')
      throw new TypeError('typedText gives a string, and cannot be async.')
    if (text) insertion.noteText(text)
    if (text && macros.recording()) macros.record(keysOfText(text))
    if (!insertion.endsWith(shownText())) held = []
  }

  function deliver(queued: QueuedKey): void {
    depth = 0
    if (!isInserting()) {
      if (!executor.send(queued.key)) typeahead.abort()
    } else if (queued.key === '<Esc>') executor.enter('normal')
    else type(queued)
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
    for (let queued; (queued = typeahead.next());) {
      budget.spend()
      if (held.length === 0 && !(queued.remap && grammar.canMap(queued.key))) deliver(queued)
      else {
        held.push(queued)
        const mayGrow = queued.remap && mappings.branch(grammar.mode(), heldKeys())?.next.size
        if (!mayGrow) resolve()
      }
    }
    // The `j` of `jk` is typed at once and taken back later, so it can never be lost or late.
    if (isInserting()) held.filter(({ key }) => textOfKey(key)).forEach(type)
  }

  function work(task: () => void): void {
    // A command that sets the mode is part of the work in hand.
    if (working) return task()
    const run = (): void => {
      collectTyping()
      task()
      drain()
    }
    working = true
    depth = 0
    budget.reset()
    try {
      if (commands.batch) commands.batch(run)
      else run()
    } catch (error) {
      typeahead.clear()
      cancel()
      throw error
    } finally {
      working = false
    }
  }

  function cancel(): void {
    held = []
    if (grammar.phrase().keys.length > 0) grammar.send({ type: 'escape' })
  }

  function press(key: string, browserTypes: boolean): boolean {
    const queued: QueuedKey = { key, remap: true, typed: true }
    const wasRecording = macros.recording()
    live = browserTypes ? queued : undefined
    const cancelsMapping = key === '<Esc>' && held.length > 0 && !isInserting()
    work(cancelsMapping ? cancel : (): void => typeahead.push([queued]))
    const taken = !browserTypes || live === queued
    if (taken && wasRecording) macros.record([key])
    return taken
  }

  return {
    cancel,
    press,
    held: heldKeys,
    recording: macros.recording,
    refresh: () => work(cancel),
    feed(keys): void {
      // Keys that a command feeds come after it, and count against the key that caused it.
      if (working) typeahead.push(keys.map((key) => ({ key, remap: true })))
      else for (const key of keys) press(key, false)
    },
    timeOut: () =>
      work(() => {
        while (held.length > 0) {
          resolve()
          drain()
        }
      }),
    enter(mode): void {
      work(() => {
        held = []
        executor.enter(mode)
      })
    },
  }
}
