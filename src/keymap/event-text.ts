import type { Keys } from '../parser/keys'
import type { Key } from '../parser/reading'
import { modifiersOn, stepText, type Platform } from '../parser/step'
import { detectPlatform } from '../platform/detect-platform'
import { asEvent, type KeyEventLike } from '../platform/key-event'
import { createKeyboard, keyDown } from '../platform/keyboard'
import { spellKey, type SpellingOptions } from '../platform/spell-key'
import { parseKeys } from './stored'

/** The options of `shortcutFromEvent`. */
export interface EventTextOptions extends SpellingOptions {
  /** Detected by default. */
  readonly platform?: Platform | undefined
}

/** Reads an event by itself, with no knowledge of the keys before it. */
function readAlone(given: KeyEventLike, platform: Platform): Key | undefined {
  const keydown = keyDown(createKeyboard({ platform }), asEvent(given), false)
  return keydown?.blocked ? undefined : keydown?.key
}

/**
 * Whether one event is one of these shortcuts, by the rules that bindings use. A sequence, or a
 * chord of ordinary keys, takes more than one event and never matches.
 */
export function matchesShortcut(
  event: KeyEventLike,
  keys: Keys,
  { platform = detectPlatform() }: Pick<EventTextOptions, 'platform'> = {},
): boolean {
  const key = readAlone(event, platform)
  return parseKeys(keys).some(({ steps: [step, more] }) => {
    const [name, second] = step!.keys
    const mods = modifiersOn(step!, platform)
    if (!key || more || second) return false
    if (!name) return !!key.bit && key.mods === mods
    return key.readings.some(
      (read) => read.key === name && (name === 'Any' ? read.mods & mods : read.mods) === mods,
    )
  })
}

/** The canonical shortcut that an event would fire, or null if it has no spelling, as a dead key. */
export function shortcutFromEvent(
  event: KeyEventLike,
  options: EventTextOptions = {},
): string | null {
  const { platform = detectPlatform() } = options
  const key = readAlone(event, platform)
  const step = key && spellKey(key, platform, options)
  return step ? stepText(step) : null
}
