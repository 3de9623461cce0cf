import type { Platform } from '../index'
import { beginsWith, keyOn } from './compare-keys'
import type { KeybindingRule } from './keybindings/read-rule'
import { idOf, isRemoval, keepsDefault, type Edit } from './preferences'
import { indexRules } from './rule-index'

/** The command that an edit is for, as it is at the time of the edit. */
export interface EditedCommand {
  readonly id: string
  /** The default keys of each of its bindings. Empty while it has none. */
  readonly defaults: readonly (readonly string[])[]
  readonly platform: Platform
}

type Rules = readonly KeybindingRule[]

export const rebinding = (edited: EditedCommand, keys: readonly string[]): Edit =>
  editRules(edited, (rules) => {
    const { id, platform } = edited
    const wanted = new Set(keys.map((key) => keyOn(key, platform)))
    const distinct = keys.filter((key) => wanted.delete(keyOn(key, platform)))
    const others = rules.filter((rule) => idOf(rule) !== id)
    return [...others, { key: '', command: `-${id}` }, ...exactRules(id, distinct)]
  })

export const adding = (edited: EditedCommand, keys: readonly string[]): Edit =>
  editRules(edited, (rules) => {
    const isOnKeys = ruleOn(edited, keys)
    // A rule with a condition or arguments is not the same as the new one, so it stays.
    const isOutdated = (rule: KeybindingRule): boolean =>
      isOnKeys(rule) && (isRemoval(rule) || (!rule.when && rule.args === undefined))
    return [...rules.filter((rule) => !isOutdated(rule)), ...exactRules(edited.id, keys)]
  })

export const removing = (edited: EditedCommand, keys: readonly string[]): Edit =>
  editRules(edited, (rules) => {
    const { id, defaults, platform } = edited
    const isOnKeys = ruleOn(edited, keys)
    const rest = rules.filter((rule) => !isOnKeys(rule))
    if (!id || rest.some((rule) => rule.command === `-${id}` && !rule.key && !rule.when))
      return rest
    // A default is removed by its own spelling, so that `Mod` holds on the user's other devices.
    const candidates = defaults.length ? [...new Set(defaults.flat())] : keys
    const gone = new Set(keys.map((key) => keyOn(key, platform)))
    const removed = candidates.filter((key) => gone.has(keyOn(key, platform)))
    return [...rest, ...exactRules(`-${id}`, removed)]
  })

export const enabling =
  (id: string, enabled: boolean): Edit =>
  (preferences) => {
    const others = preferences.disabled.filter((other) => other !== id)
    return { ...preferences, disabled: enabled ? others : [...others, id] }
  }

export const resetting =
  (id: string | undefined): Edit =>
  (preferences) =>
    id === undefined
      ? { ...preferences, rules: [], disabled: [], characterKeys: undefined }
      : {
          ...enabling(id, true)(preferences),
          rules: preferences.rules.filter((rule) => idOf(rule) !== id),
        }

/** Unlike an imported `g`, one that the user adds or removes in the app must leave `g i` working. */
const exactRules = (command: string, keys: readonly string[]): Rules =>
  keys.map((key) => ({ key, command, exact: true }))

/** A test for the command's rules on these keys. */
function ruleOn(
  { id, defaults, platform }: EditedCommand,
  keys: readonly string[],
): (rule: KeybindingRule) => boolean {
  const pressed = new Set(keys.map((key) => keyOn(key, platform)))
  // Such a removal is about more than its own key, and dropping it would bring those sequences back.
  const removesSequences = (rule: KeybindingRule): boolean =>
    isRemoval(rule) &&
    !rule.exact &&
    defaults.flat().some((key) => beginsWith(keyOn(key, platform), keyOn(rule.key, platform)))
  return (rule) =>
    idOf(rule) === id && pressed.has(keyOn(rule.key, platform)) && !removesSequences(rule)
}

/** Changes the rules. If the command ends up with just its default keys, its rules are dropped. */
const editRules =
  (edited: EditedCommand, change: (rules: Rules) => Rules): Edit =>
  (preferences) => {
    const rules = change(preferences.rules)
    const others = rules.filter((rule) => idOf(rule) !== edited.id)
    return { ...preferences, rules: changesNothing(edited, rules) ? others : rules }
  }

function changesNothing({ id, defaults, platform }: EditedCommand, rules: Rules): boolean {
  const masks = rules.filter((rule) => !rule.command)
  const own = rules.filter((rule) => idOf(rule) === id)
  const index = indexRules(own, platform)
  const setOf = (keys: readonly string[]): string =>
    [...new Set(keys.map((key) => keyOn(key, platform)))].sort().join('\n')
  // A rule on a masked key is needed even if it repeats a default, because it overrides the mask.
  const isOnOwnKey = ruleOn(
    { id: '', defaults, platform },
    own.map(({ key }) => key),
  )
  return (
    defaults.length > 0 &&
    !masks.some(isOnOwnKey) &&
    own.every((rule) => !rule.when && rule.args === undefined && !keepsDefault(rule)) &&
    defaults.every((keys) => setOf(index.keysOf(id, keys).map(({ key }) => key)) === setOf(keys))
  )
}
