// Puts a reason to each binding that a key could have meant. The decision is routing's: this only
// reads its resolution, and asks its rules which of them applied.
import {
  ALT_GRAPH,
  ANY,
  candidatesAt,
  deadlineOf,
  endOf,
  EXACT,
  isPartial,
  keystrokesOf,
  layerOrder,
  MASK_LAYER,
  modifierBit,
  positionBit,
  PRECEDENCE,
  spellKey,
  stepText,
  TYPED,
  whyBlocked,
  whyNoMatch,
  type BindingData,
  type Candidate,
  type ExplainedWhen,
  type Key,
  type Keystroke,
  type LayerData,
  type Platform,
  type PluginHost,
  type Resolution,
  type Shortcut,
} from '../../keymap/plugin-host'
import type {
  BindingOutcome,
  Blocker,
  Finding,
  KeyOutcome,
  KeyReading,
  Reason,
  Rule,
} from './outcome'
import { cursorsAfter, nearMisses, type Trail } from './trail'

/** A key, and what the dispatcher did with it or would do. */
export interface KeyFacts {
  readonly keystroke: Keystroke
  readonly trail: Trail
  /** The last resolution of this key. */
  readonly resolution?: Resolution | undefined
  readonly blocker?: Exclude<Blocker, 'not-a-press'> | undefined
  /** The shortcut that an auto-repeat fires again. */
  readonly repeats?: Shortcut | undefined
  /** The key was pending, and this is why what it waited for never came. */
  readonly gaveUp?: 'too-slow' | 'interrupted' | undefined
  readonly passed?: readonly BindingData[]
  /** What a shortcut's `when` says. */
  holds(candidate: Candidate): boolean
  isThrottled(binding: BindingData): boolean
}

// A binding can be reached in several ways. It is shown by the way that came closest to firing.
const CLOSEST_FIRST: readonly Reason[] = [
  ...(['wins', 'masks', 'throttled', 'passed', 'waiting', 'incomplete', 'outranked'] as const),
  ...(['repeat', 'composing', 'prevented', 'stopped', 'filtered', 'paused', 'recording'] as const),
  ...(['replaying', 'when', 'field', 'character-keys', 'dialog', 'hidden', 'inactive'] as const),
  ...(['elsewhere', 'disabled', 'unhandled', 'too-slow', 'order', 'interrupted'] as const),
  'near-miss',
]

/** `keychart/settings` blocks a key by binding it, in this layer, to a handler that does nothing. */
export const isMask = ({ layer }: BindingData): boolean => layer.handle?.name === MASK_LAYER

/** What keeps keys from the bindings, if anything does. A replay shuts out only `live` ones. */
export function whyClosed({ dispatcher }: PluginHost, live: boolean): KeyFacts['blocker'] {
  if (dispatcher.isIn('recording')) return 'recording'
  if (live && dispatcher.isIn('replaying')) return 'replaying'
  return dispatcher.state.paused ? 'paused' : undefined
}

/** Describes what became of every binding that a key could have meant. It calls no code of the app's. */
export function describeKey(host: PluginHost, facts: KeyFacts): KeyOutcome {
  const { keystroke, trail, resolution, blocker, repeats } = facts
  const { index } = host.registry
  const followed = resolution?.cursors ?? []
  // The trail also leads where routing went, and only the other ways lost to a sequence.
  const unfollowed = cursorsAfter(index, trail, keystroke).filter(
    ({ node }) => !followed.some((cursor) => cursor.node === node),
  )
  const found = [...followed, ...unfollowed]
    .flatMap(candidatesAt)
    .flatMap((candidate): [Candidate, Finding][] => {
      const finding = findingFor(host, facts, candidate)
      return finding ? [[candidate, finding]] : []
    })
  const bindings = [...found, ...nearMisses(index, trail, keystroke)]
    .filter(([{ shortcut }, { reason }]) => reason === 'masks' || !isMask(shortcut.binding))
    .map(([{ shortcut }, finding]): BindingOutcome => {
      return { ...finding, binding: shortcut.binding.handle, shortcut: shortcut.text }
    })
    .sort((a, b) => CLOSEST_FIRST.indexOf(a.reason) - CLOSEST_FIRST.indexOf(b.reason))
  const seen = new Set<object>()
  return {
    key: nameKey(keystroke.key, host.environment.platform),
    readings: readingsOf(keystroke.key),
    blocker: repeats ? undefined : blocker,
    waits: resolution?.type === 'wait',
    bindings: bindings.filter(({ binding }) => !seen.has(binding) && seen.add(binding)),
  }
}

function findingFor(host: PluginHost, facts: KeyFacts, candidate: Candidate): Finding | undefined {
  const { resolution, blocker, repeats } = facts
  const { shortcut, cursor } = candidate
  const { binding } = shortcut
  const waits = resolution?.type === 'wait'
  const best = resolution?.winners[0]
  if (shortcut === (repeats ?? best?.shortcut) && (repeats || cursor === best?.cursor)) {
    if (isMask(binding)) return { reason: 'masks' }
    return { reason: waits ? 'waiting' : facts.isThrottled(binding) ? 'throttled' : 'wins' }
  }
  const mismatch = whyNoMatch(candidate)
  // Only a neighbour's `ignoreModifiers` led here. If it is close, it counts as a near miss.
  if (mismatch === 'modifiers') return
  if (blocker) return { reason: blocker }
  if (facts.passed?.includes(binding)) return { reason: 'passed' }
  const blocked = blockedFinding(host, candidate)
  if (blocked) return blocked
  if (mismatch) return { reason: mismatch }
  if (!facts.holds(candidate))
    return { reason: 'when', detail: (binding.options.when as ExplainedWhen | undefined)?.whyFalse }

  const rival = (best ?? resolution?.longer[0])?.shortcut
  const outranked = (rule: Rule): Finding =>
    rival && isMask(rival.binding)
      ? { reason: 'outranked', rule: 'mask' }
      : { reason: 'outranked', rival: rival?.binding.handle, rule }
  if (!resolution?.cursors.includes(cursor))
    return cursor.from ? { reason: 'interrupted' } : outranked('sequence')
  if (endOf(shortcut) === cursor.node && !isPartial(cursor))
    return best ? outranked(decidingRule(host, best, candidate)) : { reason: 'interrupted' }
  // A chord without `within` is never waited for, and is none the worse for it.
  if (waits || deadlineOf(candidate) === -Infinity) return { reason: 'incomplete' }
  if (resolution.keepsSequence) return { reason: 'outranked', rule: 'sequence' }
  if (facts.gaveUp || !best) return { reason: facts.gaveUp ?? 'interrupted' }
  return outranked(rival!.binding.options.eager || rival!.user?.eager ? 'eager' : 'layer')
}

function blockedFinding(
  { registry, environment }: PluginHost,
  { shortcut, cursor }: Candidate,
): Finding | undefined {
  const keystrokes = keystrokesOf(cursor)
  const reason = whyBlocked(registry, environment, shortcut, keystrokes)
  let layer: LayerData | undefined = shortcut.binding.layer
  if (reason === 'inactive') while (layer?.active) layer = layer.parent
  if (reason === 'hidden')
    layer = keystrokes
      .map(({ place }) =>
        layerOrder(registry.exclusiveLayers, place.path).hiderOf(shortcut.binding.layer),
      )
      .find(Boolean)
  return reason && { reason, layer: layer?.handle?.name }
}

/** The first rule of precedence that tells a winner from a loser. */
function decidingRule({ registry }: PluginHost, winner: Candidate, loser: Candidate): Rule {
  const { path } = winner.cursor.keystroke.place
  const order = layerOrder(registry.exclusiveLayers, path)
  const rules = Object.keys(PRECEDENCE) as (keyof typeof PRECEDENCE)[]
  return rules.find((rule) => PRECEDENCE[rule](winner, loser, order, path)) ?? 'later'
}

/** A key with its modifiers, as a person would bind it. A dead key has only its name. */
function nameKey(key: Key, platform: Platform): string {
  // A recording keeps neither name nor readings of a key that was typed into a field.
  if (!key.name) return ''
  const step = spellKey(key, platform, { mod: false })
  return stepText(step ?? { mods: key.mods & ~key.bit & ~ALT_GRAPH, keys: [key.name] })
}

/** The steps that a key matches, best first. */
function readingsOf({ readings }: Key): KeyReading[] {
  const steps = new Map<string, KeyReading>()
  for (const { key, mods, rank } of [...readings].sort((a, b) => a.rank - b.rank)) {
    if (rank === ANY || mods & ALT_GRAPH) continue
    const step = stepText({ mods: mods & ~positionBit(key), keys: modifierBit(key) ? [] : [key] })
    const exact = /^\[\w/.test(key) ? 'position' : 'exact'
    const as = rank === EXACT ? exact : rank === TYPED ? 'typed' : 'stands-for'
    if (!steps.has(step)) steps.set(step, { step, as })
  }
  return [...steps.values()]
}
