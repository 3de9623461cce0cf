import type { Platform } from '../../index'
import { keyOn } from '../key-on'
import { idOf, isRemoval, type Edit } from '../preferences'
import { ON_ENABLE } from './export-keybindings'
import { readKey } from './read-key'
import { fieldsOf, readRule, type KeybindingRule } from './read-rule'

/** Puts a file's rules in place of those for the same commands and masked keys. */
export function importing(file: readonly KeybindingRule[], platform: Platform): Edit {
  const bound = new Set(file.filter((rule) => !isRemoval(rule)).map(idOf))
  const asleep = new Map<string, KeybindingRule[]>()
  for (const rule of file) {
    const own = isRemoval(rule) && !bound.has(idOf(rule)) && rulesOnEnable(rule)
    if (own) asleep.set(idOf(rule), own)
  }
  const incoming = [
    ...file.filter((rule) => !asleep.has(idOf(rule))),
    ...[...asleep.values()].flat(),
  ]
  const ids = new Set(file.map(idOf))
  const masks = new Set(file.flatMap((rule) => (rule.command ? [] : keyOn(rule.key, platform))))
  const isReplaced = (rule: KeybindingRule): boolean =>
    rule.command ? ids.has(idOf(rule)) : masks.has(keyOn(rule.key, platform))
  return (preferences) => ({
    ...preferences,
    rules: [...preferences.rules.filter((rule) => !isReplaced(rule)), ...incoming],
    disabled: [...preferences.disabled.filter((id) => !ids.has(id)), ...asleep.keys()],
  })
}

/** Undefined unless the removal carries a list that is sound throughout. */
function rulesOnEnable(removal: KeybindingRule): KeybindingRule[] | undefined {
  const entries = fieldsOf(removal.args)[ON_ENABLE]
  if (!Array.isArray(entries)) return undefined
  const own = entries.map((entry) => readRule(fieldsOf(entry), readKey))
  return own.every(
    (rule): rule is KeybindingRule => !('cause' in rule) && idOf(rule) === idOf(removal),
  )
    ? own
    : undefined
}
