import type { Platform } from '../../index'
import { idOf, type Preferences } from '../preferences'
import type { KeybindingRule } from './read-rule'
import { spellKey } from './spell-key'

// VS Code has no disabled commands. There, one is a command with its keys removed, and the rules
// that it gets back ride in the `args` of a removal, which VS Code ignores.
export const ON_ENABLE = 'onEnable'

/** Preferences as the text of a `keybindings.json`. `defaultsOf` is undefined for an unbound id. */
export function exportKeybindings(
  { rules, disabled }: Preferences,
  defaultsOf: (id: string) => readonly string[] | undefined,
  platform: Platform,
): string {
  // Naming each key is how VS Code itself writes a removal.
  const named = (rule: KeybindingRule): KeybindingRule[] => {
    const keys = rule.key ? [rule.key] : (defaultsOf(idOf(rule)) ?? [''])
    return keys.map((key) => ({ ...rule, key: spellKey(key, platform) }))
  }
  const asleep = new Map(disabled.map((id) => [id, [] as KeybindingRule[]]))
  const entries: KeybindingRule[] = []
  for (const rule of rules) (asleep.get(idOf(rule)) ?? entries).push(...named(rule))
  for (const [id, own] of asleep) {
    const removal = { key: '', command: `-${id}` }
    const [first = removal, ...others] = named(removal)
    entries.push({ ...first, args: { [ON_ENABLE]: own } }, ...others)
  }
  return `${JSON.stringify(entries, null, 2)}\n`
}
