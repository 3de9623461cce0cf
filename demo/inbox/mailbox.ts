import { MESSAGES, type Message } from './messages'

export const FOLDERS = {
  inbox: { title: 'Inbox', holds: (message: Message): boolean => !message.archived },
  starred: { title: 'Starred', holds: (message: Message): boolean => message.starred },
  archived: { title: 'Archive', holds: (message: Message): boolean => message.archived },
}

export type Folder = keyof typeof FOLDERS
type Flag = 'unread' | 'starred' | 'archived'

const NOTICES: Record<Flag, readonly [off: string, on: string]> = {
  unread: ['Marked read', 'Marked unread'],
  starred: ['Unstarred', 'Starred'],
  archived: ['Restored', 'Archived'],
}

/** The state of the inbox. It knows nothing of keys. */
export class Mailbox {
  messages = MESSAGES
  folder: Folder = 'inbox'
  query = ''
  notice = ''
  peeking = false
  #index = 0
  readonly #history: (readonly Message[])[] = []
  readonly #changed: () => void

  constructor(changed: () => void) {
    this.#changed = changed
  }

  get shown(): Message[] {
    const query = this.query.trim().toLowerCase()
    return this.messages
      .filter(FOLDERS[this.folder].holds)
      .filter(({ from, subject, body }) =>
        `${from} ${subject} ${body}`.toLowerCase().includes(query),
      )
  }

  get index(): number {
    return Math.max(0, Math.min(this.#index, this.shown.length - 1))
  }

  get current(): Message | undefined {
    return this.shown[this.index]
  }

  select(index: number): void {
    this.#index = index
    this.#changed()
  }

  show(folder: Folder, query = ''): void {
    Object.assign(this, { folder, query, notice: '' })
    this.select(0)
  }

  peek(peeking: boolean): void {
    this.peeking = peeking
    this.#changed()
  }

  read(): void {
    this.#change({ unread: false })
  }

  toggle(flag: Flag): void {
    const { current } = this
    if (!current) return
    this.#history.push(this.messages)
    this.notice = `${NOTICES[flag][current[flag] ? 0 : 1]}: ${current.subject}`
    this.#change({ [flag]: !current[flag] })
  }

  undo(): void {
    this.notice = this.#history.length ? 'Undone' : 'Nothing to undo'
    this.messages = this.#history.pop() ?? this.messages
    this.#changed()
  }

  #change(changes: Partial<Message>): void {
    const { current } = this
    this.messages = this.messages.map((each) => (each === current ? { ...each, ...changes } : each))
    this.#changed()
  }
}
