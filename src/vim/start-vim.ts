import { freeLayerName } from '../extension/components'
import {
  callGuarded,
  clockOf,
  disposeKey,
  isReplaying,
  onDispose,
  spawnChart,
} from '../extension/host'
import { keyOf } from '../extension/readings'
import { onReplayCut, onSignal, sendSignal } from '../extension/signals'
import type { Keymap, Match } from '../index'
import { chooseKey } from './choose-key'
import { describePending } from './describe-pending'
import { isEditable, isSecret, originOf } from './fields'
import type { VimCommands } from './grammar/commands'
import { createGrammar } from './grammar/grammar'
import { createGrammarMachine } from './grammar/grammar-machine'
import { createInterpreter } from './grammar/interpreter'
import { createMappings } from './grammar/mappings'
import { keysOfText, parseKeys, showKeys } from './grammar/notation'
import { createVocabulary } from './grammar/vocabulary'
import { readPress } from './read-press'
import { createStatus } from './status'
import type { Vim, VimOptions } from './vim'
import { watchTarget, type Happening } from './watch-target'

/** What `attachVim` adds to the options of the grammar. */
export interface Hosting extends VimOptions {
  /** The target is a text editor: it gets every key, and types none outside insert mode. */
  readonly ownsField?: boolean
  /** The editor has key listeners of its own, which Vim must come before. */
  readonly capture?: boolean
  /** A key was left to the browser, which may select text with it. */
  readonly onPass?: () => void
  readonly cleanUp?: () => void
}

const MODES = ['normal', 'insert', 'visual', 'visual-line']

/** Puts the grammar on a layer of a keymap. */
export function startVim(keymap: Keymap, commands: VimCommands, hosting: Hosting): Vim {
  const { target, leader = '<Space>', timeout = 1000, capture = false } = hosting
  if (!(timeout >= 0)) throw new RangeError(`Vim's timeout must be 0 ms or more, not ${timeout}.`)
  const ownsField = hosting.ownsField ?? isEditable(target)
  const vocabulary = createVocabulary(commands)
  const mappings = createMappings(leader)
  const layer = keymap.layer(freeLayerName(keymap, 'vim'), { target })
  const chart = spawnChart(keymap, createGrammarMachine(), layer.name)
  const grammar = createGrammar(chart.actor, vocabulary)
  const interpreter = createInterpreter(commands, grammar, mappings)
  const status = createStatus(keymap, () => describePending(grammar, mappings, interpreter.held()))
  const isInserting = (): boolean => grammar.mode() === 'insert'
  const isInPlay = (): boolean => !keymap.paused && binding.live
  const pendingKeys = (): string[] => [...grammar.phrase().keys, ...interpreter.held()]
  let stopTimer: (() => void) | undefined
  let stopWatching: (() => void) | undefined
  let inInputs = ownsField
  let disposed = false

  /** Does some work, and then brings the timer, the binding and the subscribers up to date. */
  function act(work: () => void): void {
    if (disposed) throw new Error('This Vim has been disposed.')
    let error: string | undefined
    stopTimer?.()
    try {
      work()
    } catch (thrown) {
      error = thrown instanceof Error ? thrown.message : String(thrown)
      throw thrown
    } finally {
      if (!disposed) settle(error)
    }
  }

  function settle(error: string | undefined): void {
    const held = interpreter.held()
    stopTimer?.()
    if (held.length > 0 && timeout !== Infinity) {
      const clock = clockOf(keymap)
      const timer = clock.setTimeout(
        () => callGuarded(keymap, () => act(interpreter.timeOut)),
        timeout,
      )
      stopTimer = (): void => clock.clearTimeout(timer)
    } else stopTimer = undefined
    // Other fields keep their typing, but the one that insert mode opens must report its keys.
    if (inInputs !== (ownsField || isInserting())) {
      inInputs = !inInputs
      binding.update({ inInputs: inInputs || 'auto' })
    }
    const keys = pendingKeys()
    stopWatching?.()
    stopWatching = keys.length > 0 && isInPlay() ? keymap.subscribe(cancelIfHidden) : undefined
    const pending = isInserting() ? '' : showKeys(keys)
    status.update({ mode: grammar.mode(), pending, recording: interpreter.recording(), error })
  }

  /** A pause, or a layer that is switched off or hidden, drops what is pending, as a loss of focus does. */
  function cancelIfHidden(): void {
    if (!isInPlay()) sendSignal(keymap, layer.name, { type: 'blur' })
  }

  function onKey(event: KeyboardEvent, match: Match): void {
    const read = keyOf(keymap, event)
    const press = read && readPress(read, event, keymap.getSnapshot().platform)
    const key = press && chooseKey(press, grammar, mappings, interpreter.held(), ownsField)
    if (key === undefined) {
      // An Escape that is still down has done its job, and must not go on to close a dialog.
      if (event.repeat && read?.name === 'Escape') event.preventDefault()
      if (!read?.modifier) hosting.onPass?.()
      return match.pass()
    }
    // Nothing types for a stand-in, which is what a replay sends.
    const browserTypes = 'timeStamp' in event && !isReplaying(keymap)
    let taken = true
    try {
      act(() => (taken = interpreter.press(key, browserTypes)))
    } finally {
      if (taken) event.preventDefault()
    }
  }

  function onHappening(happening: Happening): void {
    if (happening.type === 'blur') return act(interpreter.cancel)
    if (happening.type === 'click') return act(interpreter.refresh)
    if (happening.type !== 'text' || (isInserting() && !isReplaying(keymap))) return
    act(() => interpreter.feed(keysOfText(happening.text)))
  }

  const binding = layer.bind('Any', onKey, {
    inInputs: inInputs || 'auto',
    capture,
    when: (_, event) => !event || !isSecret(event),
    preventDefault: (event) => event.defaultPrevented,
    // The keymap's defaults are meant for shortcuts, and would make typing lose keys.
    repeat: true,
    throttle: 0,
    once: false,
  })
  const isLive = (event: Event): boolean =>
    isInPlay() && !isSecret(event) && (inInputs || !isEditable(originOf(event)))

  const cleanups = [
    // A signal is recorded with the keys, so a replay meets it at the same point.
    watchTarget(target, isLive, isInserting, (happening) =>
      sendSignal(keymap, layer.name, happening),
    ),
    onSignal(keymap, layer.name, (data) => onHappening(data as Happening)),
    onReplayCut(keymap, () => pendingKeys().length > 0 && act(interpreter.cancel)),
    onDispose(keymap, dispose),
    status.dispose,
    layer.dispose.bind(layer),
    chart.stop,
    hosting.cleanUp,
  ]

  function dispose(): void {
    if (disposed) return
    disposed = true
    stopTimer?.()
    stopWatching?.()
    for (const cleanup of cleanups) cleanup?.()
  }

  const { getSnapshot, subscribe } = status
  return {
    get mode() {
      return getSnapshot().mode
    },
    get pending() {
      return getSnapshot().pending
    },
    get recording() {
      return getSnapshot().recording
    },
    get error() {
      return getSnapshot().error
    },
    map: (modes, from, to, options) => mappings.add([modes].flat(), from, to, options),
    feed: (keys) => act(() => interpreter.feed(parseKeys(keys, parseKeys(leader)))),
    setMode(mode): void {
      if (!MODES.includes(mode)) {
        throw new TypeError(`setMode takes one of ${MODES.join(', ')}, not "${mode}".`)
      }
      act(() => interpreter.enter(mode))
    },
    getSnapshot,
    subscribe,
    layer,
    actor: chart.actor,
    dispose,
    [disposeKey()]: dispose,
  } as Vim
}
