import type { Keymap } from '../../index'
import { beginsWith, keyOn, startsOneOf } from '../compare-keys'
import { isDeeperThan, MAX_ARGS_DEPTH } from '../limits'
import { idOf, isRemoval, keepsDefault, type Edit, type Preferences } from '../preferences'
import { readKey, spellKey } from './key-spelling'
import { fieldsOf, readRule, type KeybindingRule } from './read-rule'

// VS Code cannot disable a command, so an export removes its keys. The rules that it gets back when
// it is enabled are kept under this name in the removal's `args`, which VS Code ignores.
const ON_ENABLE = 'onEnable'

/** Preferences as the text of a `keybindings.json`. */
export function exportKeybindings({ rules, disabled }: Preferences, keymap: Keymap): string {
  const { platform, bindings } = keymap.getSnapshot()
  const startsLonger = startsOneOf(
    new Set([
      ...bindings.flatMap(({ defaultKeys }) => defaultKeys),
      ...rules.flatMap((rule) => (isRemoval(rule) ? [] : rule.key)),
    ]),
    platform,
  )
  /** A command's default keys, or undefined while it has no binding. */
  function defaultsOf(rule: KeybindingRule): string[] | undefined {
    const own = keymap.bindings({ id: idOf(rule) })
    return own[0] && [...new Set(own.flatMap(({ defaultKeys }) => defaultKeys))]
  }
  // VS Code flags a field that it does not know, so `exact` is written only where it has an effect.
  const needsExact = (rule: KeybindingRule): boolean | undefined =>
    isRemoval(rule)
      ? defaultsOf(rule)?.some((key) => beginsWith(keyOn(key, platform), keyOn(rule.key, platform)))
      : rule.command.startsWith('^') || startsLonger(rule.key)
  // Naming each key is how VS Code itself writes a removal.
  const named = (rule: KeybindingRule): KeybindingRule[] => {
    const { exact, ...fields } = rule
    return (rule.key ? [rule.key] : (defaultsOf(rule) ?? [''])).map((key) => ({
      ...fields,
      key: spellKey(key, platform),
      ...(exact && needsExact(rule) && { exact }),
    }))
  }
  const whileDisabled = new Map(disabled.map((id) => [id, [] as KeybindingRule[]]))
  const entries: KeybindingRule[] = []
  for (const rule of rules) (whileDisabled.get(idOf(rule)) ?? entries).push(...named(rule))
  for (const [id, own] of whileDisabled) {
    const removal = { key: '', command: `-${id}` }
    const [first = removal, ...others] = named(removal)
    // Nested in these `args`, a rule's own could pass the limit of a file. As text they cannot.
    const kept = isDeeperThan(MAX_ARGS_DEPTH - 1, own) ? JSON.stringify(own) : own
    entries.push({ ...first, args: { [ON_ENABLE]: kept } }, ...others)
  }
  return `${JSON.stringify(entries, null, 2)}\n`
}

/** Puts a file's rules in place of those for the same commands and masked keys. */
export function importing(written: readonly KeybindingRule[], keymap: Keymap): Edit {
  const { platform } = keymap.getSnapshot()
  // If the app has a command that is really called `^up`, an entry with that name means it.
  const file = written.map((rule): KeybindingRule =>
    keepsDefault(rule) && keymap.bindings({ id: rule.command })[0]
      ? { ...rule, exact: true }
      : rule,
  )
  const bound = new Set(file.filter((rule) => !isRemoval(rule)).map(idOf))
  const whileDisabled = new Map<string, KeybindingRule[]>()
  for (const rule of file) {
    const own = isRemoval(rule) && !bound.has(idOf(rule)) && rulesOnEnable(rule)
    if (own) whileDisabled.set(idOf(rule), own)
  }
  const incoming = [
    ...file.filter((rule) => !whileDisabled.has(idOf(rule))),
    ...[...whileDisabled.values()].flat(),
  ]
  const ids = new Set(file.map(idOf))
  const masks = new Set(file.flatMap((rule) => (rule.command ? [] : keyOn(rule.key, platform))))
  const isReplaced = (rule: KeybindingRule): boolean =>
    rule.command ? ids.has(idOf(rule)) : masks.has(keyOn(rule.key, platform))
  return (preferences) => ({
    ...preferences,
    rules: [...preferences.rules.filter((rule) => !isReplaced(rule)), ...incoming],
    disabled: [...preferences.disabled.filter((id) => !ids.has(id)), ...whileDisabled.keys()],
  })
}

/** The rules that an export kept in a removal. Undefined if there are none, or if any is invalid. */
function rulesOnEnable(removal: KeybindingRule): KeybindingRule[] | undefined {
  let entries = fieldsOf(removal.args)[ON_ENABLE]
  try {
    if (typeof entries === 'string') entries = JSON.parse(entries)
  } catch {
    return undefined
  }
  if (!Array.isArray(entries)) return undefined
  const own = entries.map((entry) => readRule(fieldsOf(entry), readKey))
  return own.every(
    (rule): rule is KeybindingRule => !('cause' in rule) && idOf(rule) === idOf(removal),
  )
    ? own
    : undefined
}
