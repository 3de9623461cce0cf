import type { AnyActorRef } from 'xstate'
import { createRecorderMachine } from '../machines/recorder'
import { ALT_GRAPH } from '../parser/reading'
import { SHIFT, shortcutText, type Step } from '../parser/step'
import { shortcutWarnings } from '../parser/warnings'
import { spellKey } from '../platform/spell-key'
import { entriesBelow } from '../routing/below'
import { follow, isPartial } from '../routing/cursor'
import { isEnabled } from '../routing/rule'
import { isActive } from '../routing/scope'
import type { Stroke } from '../routing/stroke'
import type { Progress, Refusal, Take } from '../routing/take'
import { find } from '../routing/trie'
import type { Binding } from './binding-api'
import { coreOf, isIn, type BindingRecord, type Core } from './core'
import { atOnce, batch, guarded, send } from './operation'
import { disposeKey } from './disposable'
import { createGuest, evictGuest } from './guest'
import type { Keymap } from './keymap-api'
import { checkChoice, checkFunction, checkOptions } from './options'
import type { Recorder, RecorderOptions, RecorderResult, RecorderSnapshot } from './recorder-api'

/**
 * Makes a recorder, which asks the user for a shortcut.
 * @example
 * const result = await createRecorder(keymap).start()
 * if (result.status === 'recorded') binding.update({ keys: result.shortcut })
 */
export function createRecorder(keymap: Keymap, defaults: RecorderOptions = {}): Recorder {
  const core = coreOf(keymap)
  const guest = createGuest(core, 'recorder', createRecorderMachine, read)
  check(defaults)

  function start(given?: RecorderOptions): Promise<RecorderResult> {
    const options = check({ ...defaults, ...given })
    return new Promise((resolve) => {
      // A replayed handler may ask for a shortcut, but nobody is there to press one.
      if (isIn(core, 'replaying')) return resolve({ status: 'cancelled' })
      batch(core, () => {
        evictGuest(core)
        core.recordingFor = options.id
        guest.tell({ type: 'START', take: createTake(core, options, resolve) })
        // A subscriber may have ended it already.
        if (guest.getSnapshot().recording) send(core, { type: 'RECORD', guest: guest.actor() })
      })
    })
  }

  return {
    start,
    commit: () => guest.tell({ type: 'COMMIT' }),
    cancel: () => guest.tell({ type: 'CANCEL' }),
    getSnapshot: guest.getSnapshot,
    subscribe: guest.subscribe,
    get actor(): AnyActorRef {
      return guest.actor()
    },
    dispose: guest.dispose,
    [disposeKey()]: guest.dispose,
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
  if (!progress?.take) return { recording: false, preview: '', refusal: null }
  const { steps, down, last, tapped, refusal = null } = progress
  const mods = down.reduce((all, { bit }) => all | bit, 0) & ~ALT_GRAPH
  // Modifiers show as a step of their own until a key joins them.
  const begun = mods && (last?.key.bit || !steps.length) ? [{ mods, keys: [] }] : []
  const full = steps.length >= (progress.take.rules.maxSteps ?? 1)
  return {
    recording: true,
    preview: shortcutText([...(tapped ? [tapped] : steps), ...(full ? [] : begun)]),
    refusal,
  }
}

function createTake(
  core: Core,
  options: RecorderOptions,
  resolve: (result: RecorderResult) => void,
): Take {
  return {
    rules: options,
    spell: (key) => spellKey(key, core.keyboard.platform, options),
    judge: (steps) => judge(core, steps, options),
    swallow(stroke): void {
      stroke.taken = true
      stroke.event.preventDefault()
    },
    end: (status, steps, last) =>
      core.reports.push(() => {
        if (isIn(core, 'recording')) send(core, { type: 'DONE' })
        if (status !== 'recorded') return resolve({ status })
        const warnings = shortcutWarnings(steps, core.keyboard.platform)
        resolve({
          status,
          shortcut: shortcutText(steps),
          conflicts: rivals(core, steps, last, options.id),
          warnings,
        })
      }),
  }
}

function judge(
  core: Core,
  steps: readonly Step[],
  { requireModifier, validate }: RecorderOptions,
): Refusal | undefined {
  const { mods, keys } = steps[0]!
  if (requireModifier && !(mods & ~SHIFT) && !keys.every((key) => /^\[?F\d/.test(key))) {
    const names =
      core.keyboard.platform === 'mac' ? 'Command, Control or Option' : 'Control, Alt or Meta'
    return { code: 'modifier-required', message: `The shortcut needs ${names}.` }
  }
  // A check that throws has not approved.
  const verdict = !validate || guarded(core, () => atOnce(validate(shortcutText(steps)) ?? true))
  if (verdict !== true)
    return { code: 'invalid', message: verdict || 'This shortcut cannot be used.' }
}

/** The bindings that these steps would compete with, under this spelling or another. */
function rivals(
  core: Core,
  steps: readonly Step[],
  last: Stroke | undefined,
  id?: string,
): Binding[] {
  const nodes = steps.map((_, i) => find(core.root, steps.slice(0, i + 1), core.keyboard.platform))
  const whole = nodes.slice(-1)
  if (last && steps.length === 1 && steps[0]!.keys.length === 1 && !last.key.bit)
    for (const cursor of follow(core.root, undefined, last))
      if (!isPartial(cursor) && cursor.node.keys[0] !== 'Any') whole.push(cursor.node)
  const entries = [...nodes, ...whole].flatMap((node) => node?.ends ?? [])
  entries.push(...whole.flatMap((node) => (node ? entriesBelow(node) : [])))
  // One that is only hidden counts, as the settings dialog itself may be what hides it.
  return [...new Set(entries.map(({ rule }) => rule as BindingRecord))]
    .filter(
      (rule) =>
        isEnabled(rule) && isActive(rule.scope) && (id === undefined || rule.options.id !== id),
    )
    .map(({ handle }) => handle)
}
