import type { AnyActorRef } from 'xstate'
import {
  checkChoice,
  checkFunction,
  checkOptions,
  createKeyboardOwner,
  disposeKey,
  hostOf,
  on,
  type Keymap,
  type PluginHost,
} from '../keymap/plugin-host'
import { createRecorderMachine, type RecorderEvent } from '../machines/recorder'
import type { Progress, RecordingSession, Refusal } from '../machines/recording-session'
import { ALT_GRAPH } from '../parser/reading'
import { SHIFT, shortcutText, type Step } from '../parser/step'
import { shortcutWarnings } from '../parser/warnings'
import { spellKey } from '../platform/spell-key'
import type { Binding } from '../routing/binding-api'
import { isEnabled } from '../routing/bindings'
import { follow, isPartial } from '../routing/cursor'
import type { Keystroke } from '../routing/keystroke'
import { isActive } from '../routing/layer-order'
import { find, longerShortcuts } from '../routing/trie'
import type { Recorder, RecorderOptions, RecorderResult, RecorderSnapshot } from './recorder-api'

/**
 * Makes a recorder, which asks the user for a shortcut.
 * @example
 * const result = await createRecorder(keymap).start()
 * if (result.status === 'recorded') binding.update({ keys: result.shortcut })
 */
export function createRecorder(keymap: Keymap, defaults: RecorderOptions = {}): Recorder {
  const host = hostOf(keymap)
  const chart = createKeyboardOwner<RecorderSnapshot, RecorderEvent>(
    host,
    'recorder',
    createRecorderMachine,
    read,
  )
  check(defaults)

  function start(given?: RecorderOptions): Promise<RecorderResult> {
    const options = check({ ...defaults, ...given })
    return new Promise((resolve) => {
      // A replayed handler may ask for a shortcut, but nobody is there to press one.
      if (host.dispatcher.isIn('replaying')) return resolve({ status: 'cancelled' })
      host.effects.batch(() => {
        chart.cancelOwner()
        chart.send({ type: 'START', session: createSession(host, options, resolve) })
        // A subscriber may have ended it already.
        if (chart.getSnapshot().recording)
          host.dispatcher.send({ type: 'RECORD', actor: chart.actor() })
      })
    })
  }

  return {
    start,
    commit: () => chart.send({ type: 'COMMIT' }),
    cancel: () => chart.send({ type: 'CANCEL' }),
    getSnapshot: chart.getSnapshot,
    subscribe: chart.subscribe,
    get actor(): AnyActorRef {
      return chart.actor()
    },
    dispose: chart.dispose,
    [disposeKey()]: chart.dispose,
  } as Omit<Recorder, typeof Symbol.dispose> as Recorder
}

function check(options: RecorderOptions): RecorderOptions {
  const { maxSteps = 1, timeout, by, validate } = options
  if (!(maxSteps >= 1)) throw new RangeError(`maxSteps is 1 or more, not ${maxSteps}.`)
  checkOptions({ timeout })
  if (validate) checkFunction('validate', validate)
  checkChoice('by', by, 'character position')
  return options
}

function read(actor: AnyActorRef | undefined): RecorderSnapshot {
  const progress: Progress | undefined = actor?.getSnapshot().context
  if (!progress?.session) return { recording: false, preview: '', refusal: null }
  const { steps, down, last, tapped, refusal = null } = progress
  const mods = down.reduce((all, { bit }) => all | bit, 0) & ~ALT_GRAPH
  // Modifiers show as a step of their own until a key joins them.
  const begun = mods && (last?.key.bit || !steps.length) ? [{ mods, keys: [] }] : []
  const full = steps.length >= (progress.session.rules.maxSteps ?? 1)
  return {
    recording: true,
    preview: shortcutText([...(tapped ? [tapped] : steps), ...(full ? [] : begun)]),
    refusal,
  }
}

function createSession(
  host: PluginHost,
  options: RecorderOptions,
  resolve: (result: RecorderResult) => void,
): RecordingSession {
  return {
    rules: options,
    spell: (key) => spellKey(key, host.environment.platform, options),
    validate: (steps) => whyRefused(host, steps, options),
    swallow: (keystroke) => swallow(host, keystroke),
    end: (status, steps, last) =>
      host.effects.queue(() => {
        if (host.dispatcher.isIn('recording')) host.dispatcher.send({ type: 'DONE' })
        if (status !== 'recorded') return resolve({ status })
        const warnings = shortcutWarnings(steps, host.environment.platform)
        resolve({
          status,
          shortcut: shortcutText(steps),
          conflicts: competingBindings(host, steps, last, options.id),
          warnings,
        })
      }),
  }
}

/** Keeps a key, and later its auto-repeats and its keyup, from the browser and from every listener of the page. */
function swallow(host: PluginHost, keystroke: Keystroke): void {
  const { key, event, repeat } = keystroke
  host.takeKey(keystroke)
  event.stopImmediatePropagation()
  if (repeat || keystroke.up) return
  // The session may be over while the key is still down, as it is after Escape.
  const stopRepeat = (later: KeyboardEvent): void => {
    if (later.repeat && later.code === event.code) later.stopImmediatePropagation()
  }
  const stop = (): void => undos.forEach((undo) => undo())
  const undos: (() => void)[] = [
    on(event.currentTarget, 'keydown', stopRepeat, { capture: true }),
    host.observe(stop, 'dispose'),
    host.observe(({ input }) => {
      if (input.type !== 'blur' && (input.type !== 'up' || input.id !== key.id)) return
      stop()
      // Another keymap's listener on the window still gets the keyup, and so leaves no key held.
      if (input.type === 'up') input.event?.stopPropagation()
    }, 'input'),
  ]
}

function whyRefused(
  host: PluginHost,
  steps: readonly Step[],
  { requireModifier, validate }: RecorderOptions,
): Refusal | undefined {
  const { mods, keys } = steps[0]!
  if (requireModifier && !(mods & ~SHIFT) && !keys.every((key) => /^\[?F\d/.test(key))) {
    const names =
      host.environment.platform === 'mac' ? 'Command, Control or Option' : 'Control, Alt or Meta'
    return { code: 'modifier-required', message: `The shortcut needs ${names}.` }
  }
  // A check that throws has not approved.
  const answer = !validate || host.effects.ask(() => validate(shortcutText(steps)) ?? true)
  if (answer !== true)
    return { code: 'invalid', message: answer || 'This shortcut cannot be used.' }
}

/** The bindings that these steps would compete with, under this spelling or another. */
function competingBindings(
  host: PluginHost,
  steps: readonly Step[],
  last: Keystroke | undefined,
  id?: string,
): Binding[] {
  const nodes = steps.map((_, i) =>
    find(host.registry.index, steps.slice(0, i + 1), host.environment.platform),
  )
  const whole = nodes.slice(-1)
  if (last && steps.length === 1 && steps[0]!.keys.length === 1 && !last.key.bit)
    for (const cursor of follow(host.registry.index, undefined, last))
      if (!isPartial(cursor) && cursor.node.keys[0] !== 'Any') whole.push(cursor.node)
  const shortcuts = [...nodes, ...whole].flatMap((node) => node?.ends ?? [])
  shortcuts.push(...whole.flatMap((node) => (node ? longerShortcuts(node) : [])))
  // A binding that is only hidden counts, as the settings dialog itself may be what hides it.
  return [...new Set(shortcuts.map(({ binding }) => binding))]
    .filter(
      (binding) =>
        isEnabled(binding) &&
        isActive(binding.layer) &&
        (id === undefined || binding.options.id !== id),
    )
    .map(({ handle }) => handle)
}
