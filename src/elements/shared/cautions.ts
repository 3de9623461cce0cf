import { validateShortcut, type FormatOptions } from '../../index'
import type { Voice } from './voice'

/** What a user should know before relying on a shortcut. That it is a plain key, they can see. */
export const cautions = (key: string, voice: Voice, style?: FormatOptions['style']): string[] =>
  validateShortcut(key, voice.format)
    .warnings.filter(({ code }) => code !== 'character-only')
    .map(({ code }) =>
      voice.say(code === 'altgr' ? 'altGr' : 'reserved', { keys: voice.text(key, style) }),
    )
