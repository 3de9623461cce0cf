import { createKeymap } from 'keychart'
import 'keychart/elements'
import { createSettings } from 'keychart/settings'
import { mountHeader } from '../shared/header'
import { bindCommands } from './commands'
import './inbox.css'
import { showKeys } from './key-line'
import { Mailbox, type Folder } from './mailbox'
import { createModal } from './modal'
import { byId, drawInbox } from './view'

const keymap = createKeymap()
const mailbox = new Mailbox(() => drawInbox(mailbox, keymap))
const reader = createModal(keymap, byId('reader'))
const list = byId('messages')
const search = byId<HTMLInputElement>('search')

const next = (): void => mailbox.select(mailbox.index + 1)
const previous = (): void => mailbox.select(mailbox.index - 1)
const first = (): void => mailbox.select(0)
const last = (): void => mailbox.select(Infinity)
const star = (): void => mailbox.toggle('starred')
const archive = (): void => mailbox.toggle('archived')

function goTo(folder: Folder): void {
  mailbox.show(folder)
  list.focus({ preventScroll: true })
}

bindCommands(keymap, {
  next,
  previous,
  first,
  last,
  star,
  archive,
  inbox: () => goTo('inbox'),
  starred: () => goTo('starred'),
  archived: () => goTo('archived'),
  settings: () => location.assign('settings.html'),
  open() {
    if (!mailbox.current) return
    mailbox.read()
    reader.open()
  },
  peek: { onPress: () => mailbox.peek(true), onRelease: () => mailbox.peek(false) },
  unread: () => mailbox.toggle('unread'),
  undo: () => mailbox.undo(),
  search: () => search.select(),
})

// These share their ids with the page's commands, so a user's own keys work in the dialog too.
bindCommands(reader.layer, {
  star() {
    if (mailbox.folder === 'starred') reader.close()
    star()
  },
  archive() {
    reader.close()
    archive()
  },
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
document.querySelector('keychart-palette')!.options = { filter: ({ id }) => id !== 'peek' }

mountHeader('index', keymap)
showKeys(keymap, byId('keys'))
goTo('inbox')
