import type { Context, Keymap } from '../index'
import { MASK_LAYER } from '../keymap/plugin-host'
import { prefixesOf } from './compare-keys'
import { idOf, isRemoval } from './preferences'
import type { CompiledRule, RuleIndex } from './rule-index'

/**
 * A mask is a rule with an empty command, which blocks its key. This makes each one a binding that
 * does nothing, in a layer ahead of all others, so that it also hides bindings that have no id.
 * Returns a function that removes them.
 */
export function applyMasks(
  keymap: Keymap,
  index: RuleIndex,
  disabled: ReadonlySet<string>,
): (() => void) | undefined {
  const masks = index.byId.get('')
  if (!masks) return undefined
  const layer = keymap.layer(MASK_LAYER, { priority: Number.MAX_SAFE_INTEGER })
  const byKey = new Map<string, CompiledRule[]>(masks.map(({ pressed }) => [pressed, []]))
  for (const rule of index.rules) {
    if (isRemoval(rule) || disabled.has(idOf(rule))) continue
    // A rule for `g i` competes with a mask of `g`.
    for (const key of [...(rule.command ? prefixesOf(rule.pressed) : []), rule.pressed])
      byKey.get(key)?.push(rule)
  }

  for (const [key, competing] of byKey) {
    const applies = (rule: CompiledRule, context: Context): boolean =>
      (rule.holds?.(context) ?? true) &&
      (!rule.command || keymap.bindings({ id: idOf(rule) }).some(({ live }) => live))
    layer.bind(key, () => {}, {
      when: (context) => competing.findLast((rule) => applies(rule, context))?.command === '',
      // The rest are spelled out so that the keymap's `defaults` cannot change them.
      enabled: true,
      global: true,
      inInputs: true,
      preventDefault: false,
      stopPropagation: false,
      ignoreModifiers: false,
      once: false,
      throttle: 0,
    })
  }
  // An app's `activate({ only: true })` deactivates every other layer, this one too.
  const unsubscribe = keymap.subscribe(() => void (layer.active || layer.activate()))
  return () => {
    unsubscribe()
    layer.dispose()
  }
}
