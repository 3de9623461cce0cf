import { createKeymap } from 'keychart'
import 'keychart/elements'
import { bindCommands, COMMANDS } from '../inbox/commands'
import { mountHeader } from '../shared/header'

const keymap = createKeymap()

// There is no mail on this page, so its commands are listed and fire nothing.
const listed = Object.fromEntries(Object.keys(COMMANDS).map((id) => [id, (): void => {}]))
bindCommands(keymap.layer('inbox', { active: false }), listed)
bindCommands(keymap, { inbox: () => location.assign('index.html') })

for (const name of [
  'keychart-settings',
  'keychart-help',
  'keychart-hints',
  'keychart-palette',
] as const)
  document.querySelector(name)!.keymap = keymap

mountHeader('settings', keymap)
