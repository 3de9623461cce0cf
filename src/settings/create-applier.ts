import { batched } from '../extension/host'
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
  /** Takes new preferences. They reach the keymap with the next `apply`. */
  set(preferences: Preferences): void
  apply(): void
  /** Returns the keymap to its defaults. */
  withdraw(): void
  /** Whether the app has character-key shortcuts on. */
  appCharacterKeys(): boolean
}

export function createApplier(keymap: Keymap): Applier {
  const characterSwitch = createCharacterSwitch(keymap)
  let preferences = noPreferences()
  let cached: InForce | undefined
  let applied: InForce | undefined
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

  function put(next: InForce | undefined): void {
    if (next?.preferences === applied?.preferences) return
    const ids = new Set(
      [applied, next].flatMap((each) => (each ? [...each.book.byId.keys(), ...each.disabled] : [])),
    )
    applied = next
    batched(keymap, () => {
      // A mask can take a key from any command.
      setOverrides(keymap, next && overrides, ids.has('') ? undefined : ids)
      unmask?.()
      unmask = next && applyMasks(keymap, next.book, next.disabled)
      characterSwitch.set(next?.preferences.characterKeys)
    })
  }

  return {
    inForce,
    set: (next) => void (preferences = next),
    apply: () => put(inForce()),
    withdraw: () => put(undefined),
    appCharacterKeys: characterSwitch.appChoice,
  }
}
