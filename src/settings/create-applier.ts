import { setOverrides, type Overrides } from '../extension/overrides'
import type { Keymap, Platform } from '../index'
import { applyMasks } from './apply-masks'
import { createCharacterSwitch } from './character-switch'
import { noPreferences, type Preferences } from './preferences'
import { createRulebook, type Rulebook } from './rulebook'

/** Preferences as they hold on the keymap's platform. */
export interface InForce {
  readonly preferences: Preferences
  readonly platform: Platform
  readonly book: Rulebook
  readonly disabled: ReadonlySet<string>
}

/** Puts preferences into effect on a keymap. */
export interface Applier {
  inForce(): InForce
  apply(preferences: Preferences): void
  /** Whether the app has character-key shortcuts on. */
  appCharacterKeys(): boolean
  dispose(): void
}

export function createApplier(keymap: Keymap): Applier {
  const characterSwitch = createCharacterSwitch(keymap)
  let preferences = noPreferences()
  let cached: InForce | undefined
  let unmask: (() => void) | undefined

  function inForce(): InForce {
    const { platform } = keymap.getSnapshot()
    if (cached?.preferences === preferences && cached.platform === platform) return cached
    const book = createRulebook(preferences.rules, platform)
    return (cached = { preferences, platform, book, disabled: new Set(preferences.disabled) })
  }

  const overrides: Overrides = (id, defaults) => {
    const { book, disabled } = inForce()
    if (disabled.has(id)) return []
    if (!id || !(book.byId.has(id) || book.byId.has(''))) return undefined
    const keys = book.keysOf(id, defaults)
    if (!book.byId.has(id) && keys.length === defaults.length) return undefined
    return keys.map(({ holds, ...key }) => ({ ...key, when: holds }))
  }

  function apply(next: Preferences): void {
    const before = inForce()
    if (next === preferences) return
    preferences = next
    const after = inForce()
    const ids = new Set(
      [before, after].flatMap(({ book, disabled }) => [...book.byId.keys(), ...disabled]),
    )
    // A mask can take a key from any command.
    setOverrides(keymap, overrides, ids.has('') ? undefined : ids)
    unmask?.()
    unmask = applyMasks(keymap, after.book, after.disabled)
    characterSwitch.set(next.characterKeys)
  }

  return {
    inForce,
    apply,
    appCharacterKeys: characterSwitch.appChoice,
    dispose(): void {
      apply(noPreferences())
      setOverrides(keymap, undefined, [])
    },
  }
}
