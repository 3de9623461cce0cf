import type { Keymap, Match } from '../index'
import {
  disposeKey,
  freeLayerName,
  hostOf,
  innerTarget,
  replayHintsOf,
  REPLAY_EDGE,
} from '../keymap/plugin-host'
import { chooseKey, yieldsToApp } from './choose-key'
import { describePending } from './describe-pending'
import { createCommandTrees } from './grammar/command-trees'
import type { VimCommands } from './grammar/commands'
import { isInsertOrReplace, type Editing } from './grammar/editing'
import { createGrammar } from './grammar/grammar'
import { createGrammarMachine } from './grammar/grammar-machine'
import { createInterpreter, type Interpreter } from './grammar/interpreter'
import type { Mappings } from './grammar/mappings'
import { keysOfText, showKeys } from './grammar/notation'
import { readPress } from './read-press'
import { createStatus } from './status'
import type { Vim } from './vim'
import { isEditable, isSecret, watchTarget, type TargetEvent } from './watch-target'

interface StartOptions {
  readonly target: EventTarget | undefined
  readonly mappings: Mappings
  /** The most ms between two keys of a mapping. `:set timeoutlen` can change it. */
  readonly timeout: () => number
  /** Given for a text editor, which gets every key and types none outside insert mode. */
  readonly editing?: Editing
  /** The editor has key listeners of its own, which Vim must come before. */
  readonly capture?: boolean
  /** A key was left to the browser, which may select text with it. */
  readonly onBrowserKey?: () => void
  /** A keydown goes on to the app's bindings, and then the editor. `keys` are what it may stand for. */
  readonly onPass?: (event: KeyboardEvent, keys: readonly string[]) => void
  readonly cleanUp?: () => void
}

/** A running Vim, with the internal parts that `attachVim` uses. */
export interface Started {
  readonly vim: Vim
  readonly interpreter: Interpreter
  /** Runs a task as the work of one key, and tells the subscribers. After `dispose` it does nothing. */
  perform(task: () => void): void
  /** Reports the rejection of what an app's function returned, if that is a promise. */
  watch(result: unknown): void
  /** Whether Vim's layer is on and not hidden, and the keymap is not paused. */
  hasKeys(): boolean
  /** Whether text is the browser's to insert, as it is in insert mode. */
  browserTypes(): boolean
}

const MODES = ['normal', 'insert', 'replace', 'visual', 'visual-line', 'visual-block']

// The keymap's defaults are meant for shortcuts, and would make typing lose keys.
const EVERY_PRESS = {
  preventDefault: (event: KeyboardEvent): boolean => event.defaultPrevented,
  repeat: true,
  throttle: 0,
  once: false,
}

/** Puts the grammar on a layer of a keymap. */
export function startVim(keymap: Keymap, commands: VimCommands, options: StartOptions): Started {
  const { target, mappings, timeout, editing, capture = false } = options
  if (!(timeout() >= 0))
    throw new RangeError(`Vim's timeout must be 0 ms or more, not ${timeout()}.`)
  const host = hostOf(keymap)
  const inField = !!editing || isEditable(target)
  const trees = createCommandTrees(commands, editing)
  const layer = keymap.layer(freeLayerName(host, 'vim'), { target })
  const chart = host.spawn(createGrammarMachine(), layer.name)
  const grammar = createGrammar(chart.actor, trees, !!editing)
  const watch = (result: unknown): void => void host.effects.guard(() => result)
  const later = (task: () => void): void => void (disposed || host.effects.guard(() => act(task)))
  const now = (): number => host.environment.now()
  const interpreter = createInterpreter({ commands, editing, grammar, mappings, watch, later, now })
  const status = createStatus(host, () => describePending(grammar, mappings, interpreter.held()))
  const isTyping = (): boolean => isInsertOrReplace(grammar.mode())
  const browserTypes = (): boolean =>
    grammar.mode() === 'insert' && grammar.partial().keys.length === 0
  const hasKeys = (): boolean => !keymap.paused && binding.live
  const hasPrompt = (): boolean => grammar.mode() === 'command-line'
  const pendingKeys = (): string[] => [...grammar.partial().keys, ...interpreter.held()]
  const isUnfinished = (): boolean => pendingKeys().length > 0 || hasPrompt()
  let stopTimer: (() => void) | undefined
  let stopWatching: (() => void) | undefined
  /** A key that was passed on to the app's bindings, and is Vim's if none of them takes it. */
  let yielded: { readonly event: KeyboardEvent; readonly key: string } | undefined
  let inInputs = inField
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
      if (!disposed) publish(error)
    }
  }

  function publish(thrown: string | undefined): void {
    stopTimer?.()
    if (interpreter.held().length > 0 && timeout() !== Infinity) {
      const { clock } = host.environment
      const timer = clock.setTimeout(() => later(interpreter.timeOut), timeout())
      stopTimer = (): void => clock.clearTimeout(timer)
    } else stopTimer = undefined
    // A Vim without a text field ignores keys in fields, except in insert mode: the app may have
    // focused a field for it, and Escape there must still reach Vim.
    if (inInputs !== (inField || isTyping())) {
      inInputs = !inInputs
      binding.update({ inInputs: inInputs || 'auto' })
    }
    stopWatching?.()
    stopWatching = isUnfinished() && hasKeys() ? keymap.subscribe(cancelIfHidden) : undefined
    const { error, message } = editing?.messages() ?? {}
    status.update({
      mode: grammar.mode(),
      // In insert mode the `j` of a mapping `jk` is in the text already, so it is not shown as pending.
      pending: showKeys(isTyping() ? grammar.partial().keys : pendingKeys()),
      recording: interpreter.recording(),
      error: thrown ?? error,
      message,
      prompt: interpreter.prompt(),
    })
  }

  /** A pause, or a layer that is switched off or hidden, drops what is pending, as a loss of focus does. */
  function cancelIfHidden(): void {
    if (!hasKeys()) host.signal(layer.name, { type: 'blur' })
  }

  function take(event: KeyboardEvent, key: string): void {
    // A replay sends stand-ins for events, and the browser types nothing for those.
    const isReal = 'timeStamp' in event && !host.dispatcher.isIn('replaying')
    const mayBeText = grammar.expectsText() || interpreter.isWaiting()
    const followsMapping = interpreter.held().length > 0
    let taken = true
    try {
      act(() => (taken = interpreter.press(key, isReal)))
      // A recording may keep a command key, but not typed text. A key is text too if the keys that
      // waited for a mapping before it have just begun insert mode.
      if (!mayBeText && !(followsMapping && grammar.expectsText()))
        replayHintsOf(host).commandKeys.add(event)
    } finally {
      if (taken) event.preventDefault()
    }
  }

  function onKey(event: KeyboardEvent, match: Match): void {
    const read = host.keyOf(event)
    const press = read && readPress(read, event, host.environment.platform)
    const isLeft = (key: string): boolean => editing?.leavesToBrowser(key) ?? false
    const situation = { grammar, mappings, held: interpreter.held(), inField, isLeft }
    // While the clipboard is read, the mode that a key will meet is not known yet.
    const key =
      (interpreter.isWaiting() ? press?.typed : undefined) ?? (press && chooseKey(press, situation))
    yielded =
      editing && key !== undefined && yieldsToApp(key, situation) ? { event, key } : undefined
    if (key !== undefined && !yielded) return take(event, key)
    // An Escape that is still down has done its job, and must not go on to close a dialog.
    if (event.repeat && read?.name === 'Escape') event.preventDefault()
    if (!read?.modifier && !yielded) options.onBrowserKey?.()
    if (!read?.modifier) options.onPass?.(event, press?.meanings ?? [])
    match.pass()
  }

  function onTargetEvent(event: TargetEvent): void {
    if (event.type === 'blur') return act(interpreter.cancel)
    if (event.type === 'click') return act(interpreter.refresh)
    if (event.type !== 'text' || (browserTypes() && !host.dispatcher.isIn('replaying'))) return
    act(() => interpreter.feed(keysOfText(event.text)))
  }

  const binding = layer.bind('Any', onKey, {
    ...EVERY_PRESS,
    inInputs: inInputs || 'auto',
    capture,
    when: (_, event) => !event || !isSecret(event),
  })
  if (editing) {
    // This binding gives Vim a key such as `:` once no binding of the app's has taken it. It can be
    // global: under an exclusive layer the main binding does not run, so no key is passed on to it.
    const last = { parent: layer, priority: Number.MIN_SAFE_INTEGER, target }
    keymap
      .layer(freeLayerName(host, `${layer.name} fallback`), last)
      .bind(
        'Any',
        (event, match) => (yielded?.event === event ? take(event, yielded.key) : match.pass()),
        {
          ...EVERY_PRESS,
          inInputs: true,
          capture,
          global: true,
        },
      )
  }
  const isLive = (event: Event): boolean =>
    hasKeys() && !isSecret(event) && (inInputs || !isEditable(innerTarget(event)))
  // A signal is recorded with the keys, so a replay meets it at the same point.
  const report = (event: TargetEvent): void => host.signal(layer.name, event)

  const cleanups = [
    watchTarget(target, { isLive, browserTypes, hasPrompt, report }),
    host.onSignal(layer.name, (data) => onTargetEvent(data as TargetEvent)),
    host.onSignal(REPLAY_EDGE, () => isUnfinished() && act(interpreter.cancel)),
    host.observe(dispose, 'dispose'),
    status.dispose,
    layer.dispose.bind(layer),
    chart.stop,
    options.cleanUp,
  ]

  function dispose(): void {
    if (disposed) return
    disposed = true
    stopTimer?.()
    stopWatching?.()
    for (const cleanup of cleanups) cleanup?.()
  }

  const { getSnapshot, subscribe } = status
  const vim = {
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
    get message() {
      return getSnapshot().message
    },
    get prompt() {
      return getSnapshot().prompt
    },
    map: (modes, from, to, mapOptions) => mappings.add([modes].flat(), from, to, mapOptions),
    feed: (keys) => act(() => interpreter.feed(mappings.parse(keys))),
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
  const perform = (task: () => void): void => void (disposed || act(() => interpreter.work(task)))
  return { vim, interpreter, perform, watch, hasKeys, browserTypes }
}
