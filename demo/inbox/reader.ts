import { createActor, setup, type Actor } from 'xstate'
import type { Mailbox } from './mailbox'

type ReaderEvent = { type: 'OPEN' | 'CLOSE' | 'STAR' | 'ARCHIVE' }

/** The dialog that shows a message, as the app's own statechart. It knows nothing of keys. */
const readerMachine = setup({
  types: {} as {
    context: { mailbox: Mailbox; dialog: HTMLDialogElement }
    input: { mailbox: Mailbox; dialog: HTMLDialogElement }
    events: ReaderEvent
  },
  guards: {
    hasMessage: ({ context }) => !!context.mailbox.current,
    showsStarred: ({ context }) => context.mailbox.folder === 'starred',
  },
  actions: {
    markRead: ({ context }) => context.mailbox.read(),
    star: ({ context }) => context.mailbox.toggle('starred'),
    archive: ({ context }) => context.mailbox.toggle('archived'),
    showDialog: ({ context }) => context.dialog.showModal(),
    closeDialog: ({ context }) => context.dialog.close(),
  },
}).createMachine({
  id: 'reader',
  context: ({ input }) => input,
  initial: 'closed',
  states: {
    closed: { on: { OPEN: { guard: 'hasMessage', target: 'open' } } },
    open: {
      entry: ['markRead', 'showDialog'],
      exit: 'closeDialog',
      on: {
        CLOSE: 'closed',
        ARCHIVE: { target: 'closed', actions: 'archive' },
        // Unstarring takes the message out of the Starred folder, so there is nothing left to show.
        STAR: [{ guard: 'showsStarred', target: 'closed', actions: 'star' }, { actions: 'star' }],
      },
    },
  },
})

export function startReader(
  mailbox: Mailbox,
  dialog: HTMLDialogElement,
): Actor<typeof readerMachine> {
  const reader = createActor(readerMachine, { input: { mailbox, dialog } }).start()
  // The Close button closes the dialog itself. The event comes a task late, when it may be open again.
  dialog.addEventListener('close', () => dialog.open || reader.send({ type: 'CLOSE' }))
  return reader
}
