import { readKey, readModifiers, type Alternatives, type Key, type Names } from './key'
import { fail, matches, type Piece } from './piece'

const MODIFIERS: Names = {
  ctrl: 'Control',
  shift: 'Shift',
  alt: 'Alt',
  meta: 'Meta',
  cmd: 'Meta',
  win: 'Meta',
}

// The `oem_` names are Windows' virtual keys. VS Code takes them for what they type in the US.
const NAMES: Names = {
  oem_1: ';',
  oem_2: '/',
  oem_3: '`',
  oem_4: '[',
  oem_5: '\\',
  oem_6: ']',
  oem_7: "'",
  oem_plus: '=',
  oem_comma: ',',
  oem_minus: '-',
  oem_period: '.',
  oem_102: '[IntlBackslash]',
  abnt_c1: '[IntlRo]',
  abnt_c2: '[NumpadComma]',
  numpad_separator: '[NumpadComma]',
  launchapp2: 'LaunchApplication2',
  // Positions that keychart knows only by the key that sits there.
  '[fnlock]': 'FnLock',
  '[numpadclear]': 'Clear',
  '[launchscreensaver]': 'LaunchScreenSaver',
  '[zoomtoggle]': 'ZoomToggle',
  '[mailreply]': 'MailReply',
  '[mailforward]': 'MailForward',
  '[mailsend]': 'MailSend',
}

/** `ctrl+k ctrl+[KeyS]`, the `key` of a keybindings.json. Letter case means nothing. */
export const readVsCode = (source: Piece): Alternatives => [matches(source, /\S+/g).map(readStep)]

function readStep(step: Piece): Key[] {
  const [modifiers, key] = readModifiers(step, /\w+[+-](?=.)/gy, MODIFIERS)
  if (/^oem_8$/i.test(key.text))
    fail(key, 'oem_8 is another key on each layout: write its character or its [Code]')
  return [...modifiers, readKey(key, NAMES)]
}
