import { isCharacter } from '../keymap/plugin-host'
import {
  lookUp,
  readKey,
  readModifiers,
  terminalStep,
  type Alternatives,
  type Key,
  type Names,
} from './key'
import { fail, matches, slice, type Piece } from './piece'

// Case counts: "s-" is Super and "S-" is Shift. Emacs' Meta is the Alt key.
const MODIFIERS: Names = {
  C: 'Control',
  M: 'Alt',
  A: 'Alt',
  S: 'Shift',
  s: 'Meta',
  Control: 'Control',
  Meta: 'Alt',
}

// The ASCII names. DEL is what the Backspace key sends; the Delete key is <delete>.
const CAPITALS: Names = {
  RET: 'Enter',
  SPC: 'Space',
  TAB: 'Tab',
  ESC: 'Escape',
  DEL: 'Backspace',
  LFD: 'Control j',
  NUL: 'Control @',
  // Readline, whose keys are Emacs', has these too.
  RUBOUT: 'Backspace',
  ESCAPE: 'Escape',
  NEWLINE: 'Control j',
  RETURN: 'Enter',
  SPACE: 'Space',
}

const NAMES: Names = {
  prior: 'PageUp',
  next: 'PageDown',
  deletechar: 'Delete',
  insertchar: 'Insert',
  print: 'PrintScreen',
  begin: 'Clear',
  rubout: 'Backspace',
  'iso-lefttab': 'Tab',
  backtab: 'Tab',
  'kp-backtab': 'Tab',
  'kp-tab': 'Tab',
  'kp-space': 'Space',
  'kp-f1': 'F1',
  'kp-f2': 'F2',
  'kp-f3': 'F3',
  'kp-f4': 'F4',
  'kp-separator': 'NumpadComma',
  'kp-insert': 'Numpad0',
  'kp-end': 'Numpad1',
  'kp-down': 'Numpad2',
  'kp-next': 'Numpad3',
  'kp-left': 'Numpad4',
  'kp-begin': 'Numpad5',
  'kp-right': 'Numpad6',
  'kp-home': 'Numpad7',
  'kp-up': 'Numpad8',
  'kp-prior': 'Numpad9',
  'kp-delete': 'NumpadDecimal',
  'mouse-1': 'MouseLeft',
  'mouse-2': 'MouseMiddle',
  'mouse-3': 'MouseRight',
  'mouse-4': 'WheelUp',
  'mouse-5': 'WheelDown',
  'mouse-8': 'MouseBack',
  'mouse-9': 'MouseForward',
  xf86back: 'BrowserBack',
  xf86forward: 'BrowserForward',
  xf86audiomute: 'AudioVolumeMute',
  xf86audiolowervolume: 'AudioVolumeDown',
  xf86audioraisevolume: 'AudioVolumeUp',
  xf86audioplay: 'MediaPlayPause',
  xf86audiostop: 'MediaStop',
  xf86audionext: 'MediaTrackNext',
  xf86audioprev: 'MediaTrackPrevious',
}

/** `C-x C-s`, `M-<left>`: what `kbd` reads. */
export const readEmacs = (source: Piece): Alternatives => [
  matches(source, /\S+/g).flatMap(readWord),
]

function readWord(word: Piece): Key[][] {
  const [outer, rest] = readPrefixes(word)
  const named = /^<.+>$/.test(rest.text)
  // Modifiers may stand on either side of the bracket: "C-<left>" is "<C-left>".
  const [inner, key] = named ? readPrefixes(slice(rest, 1, -1)) : [[], rest]
  const modifiers = [...outer, ...inner]
  const keys = (names: string): Key[] => names.split(' ').map((name) => ({ name, piece: key }))

  // Readline ignores the case of a name. Without a modifier, Emacs types out a word such as "space".
  const anyCase = named
    ? /^(?:newline|linefeed)$/.test(key.text)
    : outer.length || key.text === 'Rubout'
  const capital = lookUp(
    CAPITALS,
    anyCase ? key.text.toUpperCase().replace('LINEFEED', 'LFD') : key.text,
  )
  if (capital) return [[...modifiers, ...keys(capital)]]
  if (isCharacter(key.text)) return [terminalStep(modifiers, readKey(key))]
  if (named) {
    const shift = /^(?:(?:kp-)?backtab|iso-lefttab)$/.test(key.text) ? keys('Shift') : []
    const keypad = /^kp-/.test(key.text) ? { [key.text]: `Numpad${key.text.slice(3)}` } : {}
    return [[...modifiers, ...shift, readKey(key, { ...keypad, ...NAMES })]]
  }
  if (/^\^[@-_a-z]$/.test(key.text))
    return [[...modifiers, ...keys('Control'), readKey(slice(key, 1))]]
  if (modifiers.length)
    fail(key, `a modifier takes one character or a <name>, not "${key.text.slice(0, 40)}"`)
  // Any other word is typed out: "C-c ab" is three steps.
  return matches(key, /.\p{M}*/gu).map((character) => terminalStep([], readKey(character)))
}

const readPrefixes = (word: Piece): [modifiers: Key[], rest: Piece] =>
  readModifiers(word, /(?:Control|Meta|[ACHMSs])-(?=.)/gy, MODIFIERS)
