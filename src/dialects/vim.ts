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

const MODIFIERS: Names = { c: 'Control', s: 'Shift', a: 'Alt', m: 'Alt', d: 'Meta', t: 'Meta' }

const NAMES: Names = {
  leader: 'Space',
  localleader: '\\',
  bs: 'Backspace',
  cr: 'Enter',
  eol: 'Enter',
  lt: '<',
  gt: '>',
  bar: '|',
  bslash: '\\',
  kinsert: 'Numpad0',
  kend: 'Numpad1',
  kdown: 'Numpad2',
  kpagedown: 'Numpad3',
  kleft: 'Numpad4',
  korigin: 'Numpad5',
  kright: 'Numpad6',
  khome: 'Numpad7',
  kup: 'Numpad8',
  kpageup: 'Numpad9',
  kdel: 'NumpadDecimal',
  kplus: 'NumpadAdd',
  kminus: 'NumpadSubtract',
  kmultiply: 'NumpadMultiply',
  kdivide: 'NumpadDivide',
  kenter: 'NumpadEnter',
  kpoint: 'NumpadDecimal',
  kcomma: 'NumpadComma',
  kequal: 'NumpadEqual',
  kpperiod: 'NumpadDecimal',
  kpplus: 'NumpadAdd',
  kpminus: 'NumpadSubtract',
  kpmult: 'NumpadMultiply',
  kpdiv: 'NumpadDivide',
  kpenter: 'NumpadEnter',
  kpcomma: 'NumpadComma',
  kpequals: 'NumpadEqual',
  mousedown: 'WheelUp',
  mouseup: 'WheelDown',
  leftmouse: 'MouseLeft',
  middlemouse: 'MouseMiddle',
  rightmouse: 'MouseRight',
  x1mouse: 'MouseBack',
  x2mouse: 'MouseForward',
  scrollwheelup: 'WheelUp',
  scrollwheeldown: 'WheelDown',
}

// Control characters with names of their own.
const CONTROLLED: Names = { nul: '@', nl: 'j', newline: 'j', linefeed: 'j', lf: 'j' }

// A "<" that opens no name is the key itself, as in "<<" and "<gv".
const KEY = /<(?:[a-z]-){1,8}(?:\w\w+|.\p{M}*)>|<[a-z0-9][\w-]+>|.\p{M}*/gisu

/** `<leader>ff`, `<C-w>h`, `gU`: the left side of a mapping. */
export const readVim = (source: Piece): Alternatives => [matches(source, KEY).map(readStep)]

function readStep(step: Piece): Key[] {
  if (isCharacter(step.text)) return terminalStep([], readKey(step))
  const [modifiers, key] = readModifiers(slice(step, 1, -1), /[a-z]-(?=.)/giy, MODIFIERS)
  const word = key.text.toLowerCase()
  if (/^(?:plug|sid|snr|cmd|scriptcmd|nop|ignore)$/.test(word)) fail(step, `${step.text} is no key`)
  const controlled = lookUp(CONTROLLED, word)
  if (controlled)
    return [...modifiers, { name: 'Control', piece: key }, { name: controlled, piece: key }]
  // <xUp> and <zHome> are other terminal codes of the same keys, and <KP1> is Neovim's <k1>.
  const same = /^[xz](up|down|left|right|home|end|f[1-4])$/.exec(word)?.[1]
  const digit = /^kp?(\d)$/.exec(word)?.[1]
  const name = digit ? `Numpad${digit}` : same
  return terminalStep(modifiers, readKey(key, name ? { [word]: name } : NAMES))
}
