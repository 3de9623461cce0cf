import type { Platform } from '../index'
import { groupBy } from '../keymap/plugin-host'
import { beginsWith, keyOn, prefixesOf } from './compare-keys'
import type { KeybindingRule } from './keybindings/read-rule'
import { idOf, isRemoval, keepsDefault } from './preferences'
import { compileWhen } from './when/compile-when'
import type { Condition } from './when/conditions'

/** One of a command's keys, after the user's rules. */
export interface ResolvedKey {
  readonly key: string
  /** The condition as text, to show. */
  readonly when?: string | undefined
  readonly holds?: Condition | undefined
  readonly args?: unknown
  /** Its rule's place in the list, from 1. A default has none, and loses to any that has. */
  readonly order?: number
  /** It fires at once, even if a longer shortcut begins with it. */
  readonly eager?: boolean
  /** False if the browser's own action for the key goes ahead. */
  readonly preventDefault?: false
}

/** A rule, with its key made comparable and its `when` compiled. */
export interface CompiledRule extends KeybindingRule {
  /** Its key on this platform. */
  readonly pressed: string
  readonly holds: Condition | undefined
  readonly order: number
}

/** A list of rules, indexed for one platform. */
export interface RuleIndex {
  readonly rules: readonly CompiledRule[]
  /** The rules of each command, and the masks under `''`. */
  readonly byId: ReadonlyMap<string, readonly CompiledRule[]>
  /** What the rules make of a command's default keys. */
  keysOf(id: string, defaults: readonly string[]): ResolvedKey[]
}

export function indexRules(list: readonly KeybindingRule[], platform: Platform): RuleIndex {
  const rules = list.map(({ key, command, when, args, exact }, i): CompiledRule => ({
    key,
    command,
    when,
    args,
    ...(exact && { exact }),
    pressed: keyOn(key, platform),
    holds: when === undefined ? undefined : compileLazily(when, platform),
    order: i + 1,
  }))
  const byId = groupBy(rules, idOf)
  const maskedUpTo = new Map<string, number>()
  for (const { when, pressed, order } of byId.get('') ?? [])
    if (!when) maskedUpTo.set(pressed, order)

  /** For each key that begins a user's sequence, the order of the last such rule. */
  const lastSequence = new Map<string, number>()
  for (const rule of rules)
    if (rule.command && !isRemoval(rule) && rule.pressed.includes(' '))
      for (const prefix of prefixesOf(rule.pressed)) lastSequence.set(prefix, rule.order)

  // In VS Code the last entry that begins with the keys so far wins, and the defaults come first.
  const resolve = (rule: CompiledRule): ResolvedKey => ({
    key: rule.key,
    when: rule.when,
    holds: rule.holds,
    args: rule.args,
    order: rule.order,
    eager: !rule.exact && rule.order > (lastSequence.get(rule.pressed) ?? 0),
    ...(keepsDefault(rule) && { preventDefault: false }),
  })

  function keysOf(id: string, defaults: readonly string[]): ResolvedKey[] {
    const own = byId.get(id) ?? []
    if (!own.length && !maskedUpTo.size) return defaults.map((key) => ({ key }))
    const added = own.filter(
      (rule) => !isRemoval(rule) && rule.order > (maskedUpTo.get(rule.pressed) ?? 0),
    )
    const kept = defaults.flatMap((key): ResolvedKey[] => {
      const pressed = keyOn(key, platform)
      const here = own.filter(
        (rule) =>
          !rule.pressed ||
          rule.pressed === pressed ||
          // As in VS Code, a removal of `g` also removes `g i`.
          (isRemoval(rule) && !rule.exact && beginsWith(pressed, rule.pressed)),
      )
      // A rule that always applies to this key either removes the default or stands in for it.
      if (maskedUpTo.has(pressed) || here.some((rule) => !rule.when)) return []
      // A binding's own `when` is a function, so it cannot be compared with a removal's, as VS
      // Code would. The key is removed for as long as the removal's holds.
      const removals = here.filter(isRemoval)
      if (!removals.length) return [{ key }]
      const when = removals.map((rule) => `!(${rule.when})`).join(' && ')
      return [{ key, when, holds: (context) => !removals.some((rule) => rule.holds!(context)) }]
    })
    return [...kept, ...added.map(resolve)]
  }

  return { rules, byId, keysOf }
}

/** Every change indexes all rules again, and few of their clauses are ever tested. */
function compileLazily(when: string, platform: Platform): Condition {
  let holds: Condition | undefined
  return (context) => (holds ??= compileOn(when, platform))(context)
}

/**
 * Compiles a clause with the platform names that VS Code always defines. The app's context
 * overrides them.
 */
function compileOn(when: string, platform: Platform): Condition {
  const holds = compileWhen(when)
  if (!/\bis(?:Mac|Windows|Linux|Web)\b/.test(when)) return holds
  const constants = {
    isMac: platform === 'mac',
    isWindows: platform === 'windows',
    isLinux: platform === 'linux',
    isWeb: true,
  }
  return (context) => holds({ ...constants, ...context })
}
