import { createKeymap } from 'keychart'
import 'keychart/elements'
import { commands } from '../inbox/commands'
import { mountHeader } from '../shared/header'

// There is no mail on this page. Its commands are listed because they are declared.
const keymap = createKeymap({ commands, defaults: { inDialogs: false } })
keymap.bind(commands.inbox, () => location.assign('index.html'))

for (const name of [
  'keychart-settings',
  'keychart-help',
  'keychart-hints',
  'keychart-palette',
] as const)
  document.querySelector(name)!.keymap = keymap

mountHeader('settings', keymap)
