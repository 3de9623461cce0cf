import { defineCommands } from 'keychart'

/** The inbox's commands. The settings page declares them too, so it can list them all. */
export const commands = defineCommands({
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
})
