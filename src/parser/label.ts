import { fold, isCharacter, nameTable } from './names'
import type { Platform } from './step'

type Table = Readonly<Record<string, string>>

const APPLE_SYMBOLS: Table = {
  Control: '⌃',
  Alt: '⌥',
  Shift: '⇧',
  Meta: '⌘',
  Enter: '↩',
  Escape: '⎋',
  Tab: '⇥',
  Backspace: '⌫',
  Delete: '⌦',
  Home: '↖',
  End: '↘',
  PageUp: '⇞',
  PageDown: '⇟',
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  CapsLock: '⇪',
  Clear: '⌧',
  Eject: '⏏',
}

const SYSTEM_WORDS: Readonly<Record<Platform, Table>> = {
  mac: {
    Control: 'Control',
    Alt: 'Option',
    Meta: 'Command',
    Enter: 'Return',
    Delete: 'Forward Delete',
  },
  windows: { Meta: 'Win' },
  linux: { Meta: 'Super' },
}

const WORDS: Table = {
  Control: 'Ctrl',
  Escape: 'Esc',
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  ContextMenu: 'Menu',
  AltGraph: 'AltGr',
  AudioVolumeUp: 'Volume Up',
  AudioVolumeDown: 'Volume Down',
  AudioVolumeMute: 'Mute',
}

// Screen readers skip punctuation at their usual settings, and spell out abbreviations.
const SPOKEN: Table = {
  Control: 'Control',
  Escape: 'Escape',
  ArrowUp: 'Up Arrow',
  ArrowDown: 'Down Arrow',
  ArrowLeft: 'Left Arrow',
  ArrowRight: 'Right Arrow',
  Any: 'Any key',
  '!': 'Exclamation Mark',
  '"': 'Quotation Mark',
  '#': 'Number Sign',
  $: 'Dollar Sign',
  '%': 'Percent',
  '&': 'Ampersand',
  "'": 'Apostrophe',
  '(': 'Left Parenthesis',
  ')': 'Right Parenthesis',
  '*': 'Asterisk',
  ',': 'Comma',
  '-': 'Minus',
  '.': 'Period',
  '/': 'Slash',
  ':': 'Colon',
  ';': 'Semicolon',
  '<': 'Less Than',
  '=': 'Equals',
  '>': 'Greater Than',
  '?': 'Question Mark',
  '@': 'At Sign',
  '[': 'Left Bracket',
  '\\': 'Backslash',
  ']': 'Right Bracket',
  '^': 'Caret',
  _: 'Underscore',
  '`': 'Backtick',
  '{': 'Left Brace',
  '|': 'Vertical Bar',
  '}': 'Right Brace',
  '~': 'Tilde',
}

/** What labels depend on. */
export interface Wording {
  readonly platform: Platform
  readonly names?: Readonly<Record<string, string | undefined>> | undefined
}

/** Apple's symbol for a key, if it has one. */
export const symbolOf = (key: string): string | undefined => APPLE_SYMBOLS[key]

/** A key's name as it is printed on keyboards and in menus. */
export function wordOf(key: string, wording: Wording): string {
  if (isCharacter(key)) return capital(key)
  const { names, platform } = wording
  return names?.[key] ?? SYSTEM_WORDS[platform][key] ?? WORDS[key] ?? spaced(key, wording, wordOf)
}

/** A key's name as it is said. */
export function speechOf(key: string, wording: Wording): string {
  const { names, platform } = wording
  const said = key === 'Meta' && platform === 'windows' ? 'Windows' : SPOKEN[key]
  return (
    names?.[key] ?? said ?? (isSided(key) ? spaced(key, wording, speechOf) : wordOf(key, wording))
  )
}

/** A letter as key caps show it. `ß` stays, since `SS` would be two other keys. */
export function capital(character: string): string {
  const upper = character.toUpperCase()
  return upper.toLowerCase() === character ? upper : character
}

/** The key at a position: by the user's layout, or else the US one. Other keys stay as they are. */
export function keyAt(key: string, layout?: ReadonlyMap<string, string>): string {
  const code = /^\[(\w+)]$/.exec(key)?.[1]
  if (!code || code.startsWith('Numpad')) return key
  const us =
    /^(?:Key|Digit)(.)$/.exec(code)?.[1]?.toLowerCase() ?? nameTable().get(fold(code)) ?? key
  // Only the writing keys differ between layouts.
  const typed = isCharacter(us) || code.startsWith('Intl') ? layout?.get(code)?.trim() : undefined
  if (!typed || !isCharacter(typed)) return us
  return typed === '+' ? 'Plus' : typed.toLowerCase()
}

const isSided = (key: string): boolean =>
  /^\[\w+(?:Left|Right)]$/.test(key) && !key.includes('Numpad')

function spaced(key: string, wording: Wording, nameOf: typeof wordOf): string {
  const words = key.replace(/[[\]]/g, '').split(/(?<=[a-z])(?=[A-Z\d])|(?<=F\d)(?=[A-Z])/)
  if (isSided(key)) return `${words[1]} ${nameOf(words[0]!, wording)}`
  // A label can be read back. The parser joins up to three words, and takes "End Call" for two keys.
  const areKeys = words.slice(0, 2).every((word) => nameTable().has(fold(word)))
  return words.join(words.length > 3 || (areKeys && key !== 'CapsLock') ? '' : ' ')
}
