import type { Platform } from '../index'
import { keyOn } from './key-on'
import type { KeybindingRule } from './keybindings/read-rule'
import { idOf, isRemoval, type Edit } from './preferences'
import { createRulebook } from './rulebook'

/** A command as it stands when the user changes it. */
export interface Subject {
  readonly id: string
  /** The default keys of each of its bindings. Empty while it has none. */
  readonly defaults: readonly (readonly string[])[]
  readonly platform: Platform
}

type Rules = readonly KeybindingRule[]

export const rebinding = (subject: Subject, keys: readonly string[]): Edit =>
  editRules(subject, (rules) => {
    const { id, platform } = subject
    const wanted = new Set(keys.map((key) => keyOn(key, platform)))
    return [
      ...rules.filter((rule) => idOf(rule) !== id),
      { key: '', command: `-${id}` },
      ...keys
        .filter((key) => wanted.delete(keyOn(key, platform)))
        .map((key) => ({ key, command: id })),
    ]
  })

export const adding = (subject: Subject, keys: readonly string[]): Edit =>
  editRules(subject, (rules) => {
    const isOnKeys = ruleOn(subject, keys)
    // A rule with a condition or arguments says something else, and stays.
    const isOutdated = (rule: KeybindingRule): boolean =>
      isOnKeys(rule) && (isRemoval(rule) || (!rule.when && rule.args === undefined))
    return [
      ...rules.filter((rule) => !isOutdated(rule)),
      ...keys.map((key) => ({ key, command: subject.id })),
    ]
  })

export const removing = (subject: Subject, keys: readonly string[]): Edit =>
  editRules(subject, (rules) => {
    const { id, defaults, platform } = subject
    const isOnKeys = ruleOn(subject, keys)
    const rest = rules.filter((rule) => !isOnKeys(rule))
    if (!id || rest.some((rule) => rule.command === `-${id}` && !rule.key && !rule.when))
      return rest
    // A default is removed by its own spelling, so that `Mod` holds on the user's other devices.
    const candidates = defaults.length ? [...new Set(defaults.flat())] : keys
    const gone = new Set(keys.map((key) => keyOn(key, platform)))
    const removed = candidates.filter((key) => gone.has(keyOn(key, platform)))
    return [...rest, ...removed.map((key) => ({ key, command: `-${id}` }))]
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

function ruleOn(
  { id, platform }: Subject,
  keys: readonly string[],
): (rule: KeybindingRule) => boolean {
  const pressed = new Set(keys.map((key) => keyOn(key, platform)))
  return (rule) => idOf(rule) === id && pressed.has(keyOn(rule.key, platform))
}

/** Changes the rules, and then forgets the command's if they only spell out its defaults. */
const editRules =
  (subject: Subject, change: (rules: Rules) => Rules): Edit =>
  (preferences) => {
    const rules = change(preferences.rules)
    const others = rules.filter((rule) => idOf(rule) !== subject.id)
    return { ...preferences, rules: changesNothing(subject, rules) ? others : rules }
  }

function changesNothing({ id, defaults, platform }: Subject, rules: Rules): boolean {
  const masks = rules.filter((rule) => !rule.command)
  const own = rules.filter((rule) => idOf(rule) === id)
  const book = createRulebook(own, platform)
  const setOf = (keys: readonly string[]): string =>
    [...new Set(keys.map((key) => keyOn(key, platform)))].sort().join('\n')
  // It takes a rule to win a key back from a mask.
  const isOnOwnKey = ruleOn(
    { id: '', defaults, platform },
    own.map(({ key }) => key),
  )
  return (
    defaults.length > 0 &&
    !masks.some(isOnOwnKey) &&
    own.every((rule) => !rule.when && rule.args === undefined) &&
    defaults.every((keys) => setOf(book.keysOf(id, keys).map(({ key }) => key)) === setOf(keys))
  )
}
