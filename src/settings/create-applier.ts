import type { Keymap, Platform } from '../index'
import { hostOf, parseKeys, textsOf, type Overrides } from '../keymap/plugin-host'
import { applyMasks } from './apply-masks'
import { noPreferences, type Preferences } from './preferences'
import { indexRules, type RuleIndex } from './rule-index'

/** Preferences, with their rules indexed for the keymap's platform. */
export interface IndexedPreferences {
  readonly preferences: Preferences
  readonly platform: Platform
  readonly index: RuleIndex
  readonly disabled: ReadonlySet<string>
}

/** Puts preferences into effect on a keymap. */
export interface Applier {
  current(): IndexedPreferences
  /** Takes new preferences. They reach the keymap with the next `apply`. */
  set(preferences: Preferences): void
  apply(): void
  /** Returns the keymap to its defaults. */
  restoreDefaults(): void
  /** Whether the app has character-key shortcuts on. */
  appCharacterKeys(): boolean
}

export function createApplier(keymap: Keymap): Applier {
  const host = hostOf(keymap)
  const characterSwitch = createCharacterSwitch(keymap)
  let preferences = noPreferences()
  let cached: IndexedPreferences | undefined
  let applied: IndexedPreferences | undefined
  let undoKeys: (() => void) | undefined
  let unmask: (() => void) | undefined

  function current(): IndexedPreferences {
    const { platform } = keymap.getSnapshot()
    if (cached?.preferences === preferences && cached.platform === platform) return cached
    const index = indexRules(preferences.rules, platform)
    return (cached = { preferences, platform, index, disabled: new Set(preferences.disabled) })
  }

  const userKeys: Overrides['keys'] = (id, defaults) => {
    const { index, disabled } = current()
    if (disabled.has(id)) return []
    if (!id || !(index.byId.has(id) || index.byId.has(''))) return undefined
    const keys = index.keysOf(id, textsOf(defaults))
    if (!index.byId.has(id) && keys.length === defaults.length) return undefined
    return keys.flatMap(({ key, holds, ...options }) =>
      parseKeys(key).map(({ text, steps }) => ({ text, steps, user: { ...options, when: holds } })),
    )
  }

  function install(next: IndexedPreferences | undefined): void {
    if (next?.preferences === applied?.preferences) return
    const ids = new Set(
      [applied, next].flatMap((each) =>
        each ? [...each.index.byId.keys(), ...each.disabled] : [],
      ),
    )
    applied = next
    host.effects.batch(() => {
      const undoEarlier = undoKeys
      // A mask can take a key from any command.
      undoKeys = next && host.override({ keys: userKeys }, ids.has('') ? undefined : [...ids])
      undoEarlier?.()
      unmask?.()
      unmask = next && applyMasks(keymap, next.index, next.disabled)
      characterSwitch.set(next?.preferences.characterKeys)
    })
  }

  return {
    current,
    set: (next) => void (preferences = next),
    apply: () => install(current()),
    restoreDefaults: () => install(undefined),
    appCharacterKeys: characterSwitch.appChoice,
  }
}

/** Whether shortcuts made only of printable keys are on, whatever a replay has made of that. */
export function characterKeysOf(keymap: Keymap): boolean {
  const { characterKeys = true } = hostOf(keymap).environment.config
  return !!characterKeys
}

/** The user's choice about character-key shortcuts, which overrides the app's. */
interface CharacterSwitch {
  /** The app's own `characterKeys`, which applies while the user has not chosen. */
  appChoice(): boolean
  /** `undefined` hands the choice back to the app. */
  set(choice: boolean | undefined): void
}

function createCharacterSwitch(keymap: Keymap): CharacterSwitch {
  let user: { app: boolean; readonly choice: boolean; readonly stop: () => void } | undefined

  // An app that configures its keymap again must not undo an accessibility setting.
  function restoreChoice(): void {
    if (!user || characterKeysOf(keymap) === user.choice) return
    user.app = !user.choice
    keymap.configure({ characterKeys: user.choice })
  }

  const appChoice = (): boolean => user?.app ?? characterKeysOf(keymap)
  return {
    appChoice,
    set(choice): void {
      if (choice === user?.choice) return
      const app = appChoice()
      user?.stop()
      user =
        choice === undefined ? undefined : { app, choice, stop: keymap.subscribe(restoreChoice) }
      keymap.configure({ characterKeys: choice ?? app })
    },
  }
}
