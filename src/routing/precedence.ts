// Who wins when several bindings could take one press.
import { whyBindingIsBlocked, type RegistryView } from './blocked'
import { byRecency, positionOf, type BindingData, type Shortcut } from './bindings'
import type { Candidate, Cursor } from './cursor'
import { depthOf, layerOrder, type LayerOrder, type Path } from './layer-order'

/** A candidate, or a command that is run with no key and so has no cursor. */
interface Contender {
  readonly shortcut: Shortcut
  readonly cursor?: Cursor
}

/** Negative if `a` comes before `b`. */
type Rule = (a: Contender, b: Contender, order: LayerOrder, path: Path) => number

const lowerFirst =
  (measure: (contender: Contender, path: Path) => number | undefined): Rule =>
  (a, b, _, path) =>
    (measure(a, path) ?? 0) - (measure(b, path) ?? 0)

/** The rules, strongest first. The first one that tells two contenders apart decides. */
export const PRECEDENCE = {
  layer: (a, b, order): number => order.compare(a.shortcut.binding.layer, b.shortcut.binding.layer),
  any: /* @__PURE__ */ lowerFirst(({ cursor }) => +(cursor?.node.keys[0] === 'Any')),
  target: /* @__PURE__ */ lowerFirst(({ shortcut }, path) =>
    depthOf(shortcut.binding.options.target, path),
  ),
  chord: /* @__PURE__ */ lowerFirst(({ cursor }) => cursor && -cursor.names.length),
  reading: /* @__PURE__ */ lowerFirst(({ cursor }) => cursor?.rank),
  later: ({ shortcut: a }, { shortcut: b }): number =>
    byRecency(a, b) || positionOf(b) - positionOf(a),
} satisfies Record<string, Rule>

/** Sorts contenders for a key that took `path`: the best first, and each binding once. */
export function rank<T extends Contender>(
  registry: RegistryView,
  contenders: T[],
  path: Path,
): T[] {
  if (contenders.length < 2) return contenders
  const order = layerOrder(registry.exclusiveLayers, path)
  const rules: Rule[] = Object.values(PRECEDENCE)
  const seen = new Set<BindingData>()
  return contenders
    .sort((a, b) => rules.reduce((result, rule) => result || rule(a, b, order, path), 0))
    .filter(({ shortcut: { binding } }) => !seen.has(binding) && seen.add(binding))
}

/**
 * Whether a complete shortcut waits for longer ones that start with it. It does not if it is
 * `eager`, or if its layer comes before the layers of them all.
 */
export function waitsForLonger(
  registry: RegistryView,
  { binding, user }: Shortcut,
  longer: readonly Pick<Candidate, 'shortcut'>[],
  path?: Path,
): boolean {
  if (!longer.length || binding.options.eager || user?.eager) return false
  const order = layerOrder(registry.exclusiveLayers, path)
  return longer.some(({ shortcut }) => order.compare(shortcut.binding.layer, binding.layer) <= 0)
}

/**
 * The order in which `run` tries the bindings of a command, with the focus at `path`. A menu or a
 * palette has the focus when it runs a command, so bindings whose target is elsewhere count too,
 * after the others. Blocked bindings are left out.
 */
export function rankForRun(
  registry: RegistryView,
  shortcuts: readonly Shortcut[],
  path: Path,
): Shortcut[] {
  const ranked = rank(
    registry,
    shortcuts.map((shortcut) => ({ shortcut })),
    path,
  ).map(({ shortcut }) => shortcut)
  const runnable = ranked.filter(({ binding }) => canRun(registry, binding, path))
  const isInFocus = ({ binding }: Shortcut): boolean =>
    !whyBindingIsBlocked(registry, binding, path)
  return [...runnable.filter(isInFocus), ...runnable.filter((shortcut) => !isInFocus(shortcut))]
}

/** Whether `run` may call a binding: nothing blocks it, except that its target may be elsewhere. */
export function canRun(registry: RegistryView, binding: BindingData, path: Path): boolean {
  const reason = whyBindingIsBlocked(registry, binding, path)
  return !reason || (reason === 'elsewhere' && !whyBindingIsBlocked(registry, binding))
}
