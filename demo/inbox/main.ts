import { createKeymap } from 'keychart'
import 'keychart/elements'
import { createSettings } from 'keychart/settings'
import { bindActor } from 'keychart/xstate'
import { mountHeader } from '../shared/header'
import { commands } from './commands'
import './inbox.css'
import { showKeys } from './key-line'
import { Mailbox, type Folder } from './mailbox'
import { startReader } from './reader'
import { byId, drawInbox } from './view'

// With `inDialogs: false`, the page's shortcuts rest while a message is open.
const keymap = createKeymap({ commands, defaults: { inDialogs: false } })
const mailbox = new Mailbox(() => drawInbox(mailbox, keymap))
const list = byId('messages')
const search = byId<HTMLInputElement>('search')

const next = (): void => mailbox.select(mailbox.index + 1)
const previous = (): void => mailbox.select(mailbox.index - 1)
const first = (): void => mailbox.select(0)
const last = (): void => mailbox.select(Infinity)

function goTo(folder: Folder): void {
  mailbox.show(folder)
  list.focus({ preventScroll: true })
}

keymap.bind(commands.next, next)
keymap.bind(commands.previous, previous)
keymap.bind(commands.first, first)
keymap.bind(commands.last, last)
keymap.bind(commands.inbox, () => goTo('inbox'))
keymap.bind(commands.starred, () => goTo('starred'))
keymap.bind(commands.archived, () => goTo('archived'))
keymap.bind(commands.settings, () => location.assign('settings.html'))
keymap.bind(commands.star, () => mailbox.toggle('starred'))
keymap.bind(commands.archive, () => mailbox.toggle('archived'))
keymap.bind(commands.unread, () => mailbox.toggle('unread'))
keymap.bind(commands.undo, () => mailbox.undo())
keymap.bind(commands.search, () => search.select())
keymap.bind(commands.peek, {
  onPress: () => mailbox.peek(true),
  onRelease: () => mailbox.peek(false),
})

// Each of these is live only while the reader's statechart can take its event. So "Open" leaves
// the help sheet and the palette in an empty folder, with no code for that here.
const reader = startReader(mailbox, byId('reader'))
bindActor(keymap, reader, { open: { command: commands.open, event: { type: 'OPEN' } } })
// The dialog handles two of the page's commands, so a user's own keys work there too.
bindActor(keymap.layer('reader', { target: byId('reader') }), reader, {
  star: { command: commands.star, event: { type: 'STAR' } },
  archive: { command: commands.archive, event: { type: 'ARCHIVE' } },
  Escape: { type: 'CLOSE' },
})

// A list and a field keep the keys that they use, except from bindings that target them.
keymap.bind({ ArrowDown: next, ArrowUp: previous, Home: first, End: last }, { target: list })
keymap.bind(['Enter', 'ArrowDown'], () => list.focus(), { target: search })
keymap.bind('Escape', () => goTo(mailbox.folder))
search.addEventListener('input', () => mailbox.show(mailbox.folder, search.value))

createSettings(keymap)
for (const name of ['keychart-help', 'keychart-hints', 'keychart-palette'] as const)
  document.querySelector(name)!.keymap = keymap
// Peeking lasts while a key is held, so it means nothing in a palette.
document.querySelector('keychart-palette')!.options = { filter: ({ id }): boolean => id !== 'peek' }

mountHeader('index', keymap)
showKeys(keymap, byId('keys'))
goTo('inbox')
