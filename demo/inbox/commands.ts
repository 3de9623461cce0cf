import type { BindingOptions, Handler, Keymap, Layer } from 'keychart'

interface Command extends BindingOptions {
  readonly keys: string | string[]
}

/** The inbox's commands by id. The settings page lists the same ones. */
export const COMMANDS = {
  next: { keys: 'j', group: 'Move', description: 'Next message' },
  previous: { keys: 'k', group: 'Move', description: 'Previous message' },
  first: { keys: 'g g', group: 'Move', description: 'First message', timeout: 3000 },
  last: { keys: 'Shift+G', group: 'Move', description: 'Last message' },
  inbox: { keys: 'g i', group: 'Go to', description: 'Go to Inbox', timeout: 3000 },
  starred: { keys: 'g s', group: 'Go to', description: 'Go to Starred', timeout: 3000 },
  archived: { keys: 'g a', group: 'Go to', description: 'Go to Archive', timeout: 3000 },
  settings: { keys: 'g ,', group: 'Go to', description: 'Go to Settings', timeout: 3000 },
  open: { keys: ['Enter', 'o'], group: 'Message', description: 'Open', repeat: false },
  peek: { keys: 'Space', group: 'Message', description: 'Peek while held' },
  star: { keys: 's', group: 'Message', description: 'Star or unstar', repeat: false },
  archive: { keys: 'e', group: 'Message', description: 'Archive or restore', repeat: false },
  unread: { keys: 'u', group: 'Message', description: 'Mark read or unread', repeat: false },
  undo: { keys: ['z', 'Mod+Z'], group: 'General', description: 'Undo' },
  search: { keys: '/', group: 'General', description: 'Search mail' },
} satisfies Record<string, Command>

export type CommandId = keyof typeof COMMANDS

/** Binds the commands that are given a handler. */
export function bindCommands(
  scope: Keymap | Layer,
  handlers: Partial<Record<CommandId, Handler>>,
): void {
  for (const [id, { keys, ...options }] of Object.entries<Command>(COMMANDS)) {
    const handler = handlers[id as CommandId]
    if (handler) scope.bind(keys, handler, { id, ...options })
  }
}
