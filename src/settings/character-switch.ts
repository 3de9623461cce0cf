import { characterKeysOf } from '../extension/character-keys'
import type { Keymap } from '../index'

/** The user's say on character-key shortcuts, laid over the app's. */
export interface CharacterSwitch {
  /** What holds when the user has not chosen. */
  appChoice(): boolean
  /** `undefined` hands the choice back to the app. */
  set(choice: boolean | undefined): void
}

export function createCharacterSwitch(keymap: Keymap): CharacterSwitch {
  let user: { app: boolean; readonly choice: boolean; readonly stop: () => void } | undefined

  // An app that configures its keymap again must not undo an accessibility setting.
  function insist(): void {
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
      user = choice === undefined ? undefined : { app, choice, stop: keymap.subscribe(insist) }
      keymap.configure({ characterKeys: choice ?? app })
    },
  }
}
