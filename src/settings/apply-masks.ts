import type { Context, Keymap } from '../index'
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
  const layer = keymap.layer('masked keys', { priority: Number.MAX_SAFE_INTEGER })
  const byKey = new Map<string, CompiledRule[]>(masks.map(({ pressed }) => [pressed, []]))
  for (const rule of index.rules) {
    if (rule.command.startsWith('-') || disabled.has(rule.command)) continue
    // A rule for `g i` competes with a mask of `g`.
    const steps = rule.pressed.split(' ')
    for (let count = rule.command ? 1 : steps.length; count <= steps.length; count++)
      byKey.get(steps.slice(0, count).join(' '))?.push(rule)
  }

  for (const [key, competing] of byKey) {
    const applies = ({ command, holds }: CompiledRule, context: Context): boolean =>
      (holds?.(context) ?? true) &&
      (!command || keymap.bindings({ id: command }).some(({ live }) => live))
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
