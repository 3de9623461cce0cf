import { validateShortcut, type FormatOptions } from '../../index'
import type { Model } from './model'

/** Says so if the switch for character-key shortcuts keeps a command's key from firing. */
export function switchedOff(
  { settings, index, voice }: Model,
  id: string,
  key: string,
  style?: FormatOptions['style'],
): string[] {
  if (settings.getSnapshot().characterKeys || !index.isPageWide(id)) return []
  return validateShortcut(key, voice.format)
    .warnings.filter(({ code }) => code === 'character-only')
    .map(() => voice.say('characterKeysOff', { keys: voice.text(key, style) }))
}
