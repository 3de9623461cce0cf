import { validateShortcut, type FormatOptions } from '../../index'
import type { Voice } from './voice'

/** What a user should know before relying on a shortcut. That it is a plain key, they can see. */
export const cautions = (key: string, voice: Voice, style?: FormatOptions['style']): string[] =>
  validateShortcut(key, voice.format)
    .warnings.filter(({ code }) => code !== 'character-only')
    .map(({ code }) =>
      voice.say(code === 'altgr' ? 'altGr' : 'reserved', { keys: voice.text(key, style) }),
    )

const MOST_NAMES = 3

/** The first few names, each once, and how many more there are. */
export function nameList(names: readonly (string | undefined)[], { say }: Voice): string {
  const distinct = [...new Set(names.map((name) => name || say('unnamed')))]
  const count = distinct.length - MOST_NAMES
  return (
    distinct.slice(0, MOST_NAMES).join(', ') + (count > 0 ? ` ${say('andMore', { count })}` : '')
  )
}
