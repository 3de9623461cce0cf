import type { CommandKey, CommandSettings } from '../../settings/index'
import { cautions } from '../shared/cautions'
import { changeKey } from './change-key'
import { nameOf, type Model, type Task } from './model'
import { switchedOff } from './switched-off'

type Conflict = Extract<Task, { type: 'conflict' }>

// Another tab may change a command while the user is at it.
const commandOf = ({ settings }: Model, id: string): CommandSettings | undefined =>
  settings.getSnapshot().commands.find((command) => command.id === id)

const focusKey = (model: Model, id: string, key: string | undefined): void =>
  model.focus([`key ${key}`, 'add', 'reset'], id)

/** Asks for keys in place of `old`, or else for one more. */
export async function recordKey(model: Model, id: string, old?: CommandKey): Promise<void> {
  const task = { type: 'record', id, old } as const
  model.set({ task, announcement: '' })
  const result = await model.capture.record({
    clearOnBackspace: !!old,
    ...model.recorderOptions,
    id,
  })
  if (model.state.task !== task) return
  model.set({ task: undefined })
  if (result.status === 'cancelled' && !result.hadFocus) return
  if (result.status === 'cleared' && old) return removeKey(model, id, old)
  const { index, voice } = model
  if (result.status !== 'recorded') model.set({ announcement: voice.say('cancelled') })
  else if (!old || index.pressed(old.key) !== index.pressed(result.shortcut)) {
    const key = result.shortcut
    const rivals = index.rivals(id, key)
    if (!rivals.length) return assign(model, id, old, key)
    model.set({ task: { type: 'conflict', id, old, key, rivals } })
    return model.focus(['replace', 'keep'], id)
  }
  focusKey(model, id, old?.key)
}

/** Carries out the user's choice about keys that were in use. */
export function settleConflict(
  model: Model,
  { id, old, key, rivals }: Conflict,
  choice: 'replace' | 'keep' | 'cancel',
): void {
  model.set({ task: undefined })
  if (choice === 'cancel') return focusKey(model, id, old?.key)
  if (choice === 'replace')
    for (const rival of rivals)
      if (rival.command) model.settings.removeKey(rival.command.id, rival.key)
  assign(model, id, old, key)
}

export function removeKey(model: Model, id: string, old: CommandKey): void {
  const command = commandOf(model, id)
  if (!command) return
  const { say, text } = model.voice
  changeKey(model.settings, command, old, undefined)
  model.set({
    announcement: say('removed', { keys: text(old.key, 'spoken'), name: nameOf(command) }),
  })
  focusKey(model, id, undefined)
}

export function resetCommand(model: Model, command: CommandSettings): void {
  model.settings.reset(command.id)
  model.set({ announcement: model.voice.say('wasReset', { name: nameOf(command) }) })
  focusKey(model, command.id, command.defaultKeys[0])
}

function assign(model: Model, id: string, old: CommandKey | undefined, key: string): void {
  const command = commandOf(model, id)
  if (!command) return model.focus([])
  const { voice } = model
  changeKey(model.settings, command, old, key)
  const done = voice.say('assigned', { keys: voice.text(key, 'spoken'), name: nameOf(command) })
  const off = switchedOff(model, id, key, 'spoken')
  model.set({ announcement: [done, ...cautions(key, voice, 'spoken'), ...off].join(' ') })
  focusKey(model, id, key)
}
