import type { KeyEventLike, Keymap, KeyObject, Keys } from '../../index'
import {
  asEvent,
  focusPath,
  hostOf,
  parseKeys,
  pathFrom,
  pathOf,
  standIn,
  type DryKey,
  type DryRun,
  type Path,
  type PluginHost,
} from '../../keymap/plugin-host'
import { describeKey, isMask, whyClosed } from './describe-key'
import { toExplanation, type Explanation } from './explanation'
import { blankOutcome, type KeyOutcome } from './outcome'
import { revealsSecret } from './private-keys'
import { titleOf } from './sentences'
import { simulateStep } from '../../simulated-keys/index'
import { extendTrail, type Trail } from './trail'

/** The options of `explain`. */
export interface ExplainOptions {
  /** Where the key goes. By default the event's target, or for a shortcut the focused element. */
  readonly target?: EventTarget | undefined
}

/**
 * Says what a key would do if it came now, and why each other binding would not fire. It fires
 * nothing and changes nothing. A shortcut is pressed step by step, and its last key is explained.
 * @example
 * explain(keymap, 'Mod+S').summary // 'Does not fire "Save". Its layer "editor" is inactive.'
 * @throws {ShortcutError} if the keys cannot be read.
 */
export function explain(
  keymap: Keymap,
  eventOrKeys: KeyEventLike | Keys,
  options: ExplainOptions = {},
): Explanation {
  const host = hostOf(keymap)
  const target = options.target ?? undefined
  if (typeof eventOrKeys !== 'string' && (!eventOrKeys || typeof eventOrKeys !== 'object'))
    throw new TypeError(`Expected a keyboard event or a shortcut, but got ${String(eventOrKeys)}.`)
  if (target !== undefined && typeof target.addEventListener !== 'function')
    throw new TypeError(`target is an element, not ${String(target)}.`)
  const path = target && pathFrom(target)
  const { outcome, dryRun, secret } = isKeys(eventOrKeys)
    ? dryRunKeys(host, eventOrKeys, path ?? focusPath())
    : dryRunEvent(host, asEvent(eventOrKeys), path)

  const { winner } = toExplanation(outcome)
  const explanation = toExplanation(secret ? blankOutcome({ secret }) : outcome)
  const fires = dryRun.fired.filter((binding) => !isMask(binding)).map(({ handle }) => handle)
  const earlier = secret ? [] : winner ? fires.slice(0, -1) : fires
  const titles = earlier.map((binding) => `"${titleOf(binding)}"`).join(', ')
  const summary = explanation.summary + (titles && ` The keys before it fire ${titles}.`)
  return { ...explanation, summary, winner, fires }
}

interface DryResult {
  /** Of the last key. */
  readonly outcome: KeyOutcome
  readonly dryRun: DryRun
  /** The outcome would give away part of a password. */
  readonly secret?: boolean | undefined
}

/** A key object and a plain event both have a `key`, but they name their modifiers differently. */
const isKeys = (given: Keys | KeyEventLike): given is Keys =>
  typeof given === 'string' ||
  Array.isArray(given) ||
  ['mod', 'ctrl', 'control', 'alt', 'shift', 'meta'].some((field) => field in given) ||
  /^\[\w/.test((given as KeyObject).key ?? '')

function dryRunKeys(host: PluginHost, keys: Keys, path: Path): DryResult {
  const alternatives = parseKeys(keys)
  if (alternatives.length !== 1)
    throw new TypeError(`Expected one shortcut to explain, but got ${alternatives.length}.`)
  const dryRun = host.dryRun()
  let trail: Trail = host.dispatcher.state.pending?.cursors ?? []
  let last: DryKey | undefined
  let held: readonly KeyEventLike[] = []
  for (const step of alternatives[0]!.steps) {
    for (const up of held) dryRun.keyUp(standIn(up))
    const { downs, ups } = simulateStep(host.keyboard, step)
    for (const down of downs) {
      if (last) trail = extendTrail(host.registry.index, trail, last.keystroke)
      last = dryRun.keyDown(standIn({ ...down, target: path[0] }), path)
    }
    held = ups
  }
  return { outcome: outcomeOf(host, last, trail), dryRun }
}

function dryRunEvent(host: PluginHost, event: KeyboardEvent, path: Path | undefined): DryResult {
  // A handler, or a listener further out, may ask about an event that the keymap has routed. It is
  // explained from where things stood then, and the keymap's own `preventDefault` does not count.
  const { pending, presses } = host.dispatcher.state
  const routed = [pending, ...presses.map(({ resolution }) => resolution)].find(
    (resolution) => resolution?.keystroke.event === event,
  )
  const { lastDown } = host.heldKeys
  const seen = lastDown?.event === event ? lastDown : undefined
  const fresh =
    routed || seen?.taken ? Object.assign(standIn(event), { defaultPrevented: false }) : event
  const dryRun = host.dryRun(routed)
  const key =
    event.type === 'keydown'
      ? dryRun.keyDown(fresh, path ?? seen?.place?.path ?? pathOf(event))
      : undefined
  // The event may have no target of its own, or no longer tell the one inside a shadow root.
  const atTarget = key && {
    ...key.keystroke,
    event: standIn({ isComposing: event.isComposing, target: key.keystroke.place.path[0] }),
  }
  return {
    outcome: outcomeOf(host, key, key?.before?.cursors ?? []),
    dryRun,
    secret: atTarget && revealsSecret(atTarget, key.before),
  }
}

function outcomeOf(host: PluginHost, key: DryKey | undefined, trail: Trail): KeyOutcome {
  if (!key) return blankOutcome({ blocker: 'not-a-press' })
  const { keystroke, resolution, repeats, throttled } = key
  const { event, blocked } = keystroke
  return describeKey(host, {
    keystroke,
    trail,
    resolution,
    blocker: whyClosed(host, true) ?? blocked ?? (event.repeat ? 'repeat' : undefined),
    repeats,
    holds: ({ shortcut }) => host.environment.when(shortcut, event, true),
    isThrottled: () => !!throttled,
  })
}
