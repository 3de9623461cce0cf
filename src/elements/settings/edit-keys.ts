import { validateShortcut, type FormatOptions } from '../../index'
import type { CommandKey, CommandSettings, Settings } from '../../settings/index'
import { keyWarnings } from '../shared/localizer'
import { nameOf, type Model, type Task } from './model'

type Conflict = Extract<Task, { type: 'conflict' }>

// A command is looked up anew after a recording, since another tab may have changed it.
const commandOf = ({ settings }: Model, id: string): CommandSettings | undefined =>
  settings.getSnapshot().commands.find((command) => command.id === id)

const focusKey = (model: Model, id: string, key: string | undefined): void =>
  model.focus([`key ${key}`, 'add', 'reset'], id)

/** Records a shortcut that replaces `old`. Without `old`, it adds one to the command. */
export async function recordKey(model: Model, id: string, old?: CommandKey): Promise<void> {
  const task = { type: 'record', id, old } as const
  model.set({ task, announcement: '' })
  const result = await model.capture.record({
    clearOnBackspace: !!old,
    // A game's "run" can be on Control alone. On a plain command that would fire before every chord.
    ...(model.index.isHeldAction(id) && { modifierTaps: 'single' }),
    ...model.recorderOptions,
    id,
  })
  if (model.state.task !== task) return
  model.set({ task: undefined })
  if (result.status === 'cancelled' && !result.hadFocus) return
  if (result.status === 'cleared' && old) return removeKey(model, id, old)
  const { index, localizer } = model
  if (result.status !== 'recorded') model.set({ announcement: localizer.message('cancelled') })
  else if (!old || index.pressed(old.key) !== index.pressed(result.shortcut)) {
    const key = result.shortcut
    const conflicts = index.conflicts(id, key)
    if (!conflicts.length) return assign(model, id, old, key)
    model.set({ task: { type: 'conflict', id, old, key, conflicts } })
    return model.focus(['replace', 'keep'], id)
  }
  focusKey(model, id, old?.key)
}

/** Carries out the user's choice about keys that were in use. */
export function resolveConflict(
  model: Model,
  { id, old, key, conflicts }: Conflict,
  choice: 'replace' | 'keep' | 'cancel',
): void {
  model.set({ task: undefined })
  if (choice === 'cancel') return focusKey(model, id, old?.key)
  if (choice === 'replace')
    for (const conflict of conflicts)
      if (conflict.command) model.settings.removeKey(conflict.command.id, conflict.key)
  assign(model, id, old, key)
}

export function removeKey(model: Model, id: string, old: CommandKey): void {
  const command = commandOf(model, id)
  if (!command) return
  const { message, text } = model.localizer
  changeKey(model.settings, command, old, undefined)
  model.set({
    announcement: message('removed', { keys: text(old.key, 'spoken'), name: nameOf(command) }),
  })
  focusKey(model, id, undefined)
}

export function resetCommand(model: Model, command: CommandSettings): void {
  model.settings.reset(command.id)
  model.set({ announcement: model.localizer.message('wasReset', { name: nameOf(command) }) })
  focusKey(model, command.id, command.defaultKeys[0])
}

function assign(model: Model, id: string, old: CommandKey | undefined, key: string): void {
  const command = commandOf(model, id)
  if (!command) return model.focus([])
  const { localizer } = model
  changeKey(model.settings, command, old, key)
  const done = localizer.message('assigned', {
    keys: localizer.text(key, 'spoken'),
    name: nameOf(command),
  })
  const off = switchedOffWarning(model, id, key, 'spoken')
  model.set({ announcement: [done, ...keyWarnings(key, localizer, 'spoken'), ...off].join(' ') })
  focusKey(model, id, key)
}

export const isSameKey = (a: CommandKey | undefined, b: CommandKey | undefined): boolean =>
  JSON.stringify(a) === JSON.stringify(b)

/** Puts `key` in place of `old`. With no `old` it adds, and with no `key` it removes. */
function changeKey(
  settings: Settings,
  { id, keys, enabled }: CommandSettings,
  old: CommandKey | undefined,
  key: string | undefined,
): void {
  const hasClause = (each: CommandKey): boolean =>
    each.when !== undefined || each.args !== undefined
  if (!old || !keys.some((each) => each.key === old.key && hasClause(each))) {
    if (old) settings.removeKey(id, old.key)
    if (key) settings.addKey(id, key)
    return
  }
  // `addKey` would lose the entry's `when` and `args`, and `removeKey` would remove every entry on
  // that key. An import can express both.
  const rules = keys
    .flatMap((each) => (!isSameKey(each, old) ? each : key ? { ...each, key } : []))
    .map((each) => ({ ...each, command: id }))
  settings.import(JSON.stringify([{ command: `-${id}` }, ...rules]))
  settings.setEnabled(id, enabled)
}

/** A warning if the key cannot fire because character-key shortcuts are switched off. */
export function switchedOffWarning(
  { settings, index, localizer }: Model,
  id: string,
  key: string,
  style?: FormatOptions['style'],
): string[] {
  if (settings.getSnapshot().characterKeys || !index.isPageWide(id)) return []
  return validateShortcut(key, localizer.format)
    .warnings.filter(({ code }) => code === 'character-only')
    .map(() => localizer.sentence('characterKeysOff', { keys: key }, style))
}
