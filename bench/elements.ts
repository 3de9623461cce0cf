// Times the settings screen and the help sheet in Chromium, with as many commands as VS Code has
// default keys. `node bench/run.mjs elements FILE` takes them from a keybindings.json instead.
import { readFileSync } from 'node:fs'
import { timeInFreshPages } from './elements/time-in-fresh-pages'

const MODIFIERS = ['ctrl', 'alt', 'ctrl+shift', 'ctrl+alt', 'shift+alt', 'ctrl+k ctrl']

const generated = Array.from({ length: 1100 }, (_, index) => ({
  key: `${MODIFIERS[index % MODIFIERS.length]}+${String.fromCharCode(97 + (index % 25))}`,
  command: `area${index % 20}.action.number${index}`,
  when: `editorFocus && mode == 'mode${index % 11}'`,
}))
const file = process.argv[2] ? readFileSync(process.argv[2], 'utf8') : JSON.stringify(generated)

await timeInFreshPages('time-screen', `timeScreen(${JSON.stringify(file)})`)
