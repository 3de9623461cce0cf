import { html, nothing, type TemplateResult } from 'lit'
import { live } from 'lit/directives/live.js'
import { groupBy } from '../../keymap/plugin-host'
import type { CommandKey, CommandSettings } from '../../settings/index'
import { keyWarnings, nameList, withSpokenName, type Localizer } from '../shared/localizer'
import {
  isSameKey,
  recordKey,
  removeKey,
  resetCommand,
  resolveConflict,
  switchedOffWarning,
} from './edit-keys'
import { isCustomKey, type KeyConflict } from './key-index'
import { nameOf, type Model, type Task } from './model'
import { highlight } from './search'
import { iconButton, recordingBox, warning } from './widgets'

type RowTask = Extract<Task, { id: string }>

/** One command, with its keys and all that can be done to them. */
export function row(
  model: Model,
  command: CommandSettings,
  task: RowTask | undefined,
): TemplateResult {
  const { id, description, keys, enabled, customized, bound } = command
  const { message } = model.localizer
  const name = nameOf(command)
  const search = model.state.search.text
  const box = (): TemplateResult => recordingBox(model, message('pressKeysFor', { name }))
  const isRecording = (key?: CommandKey): boolean =>
    task?.type === 'record' && isSameKey(task.old, key)
  const toggle = ({ target }: Event): void => {
    model.settings.setEnabled(id, (target as HTMLInputElement).checked)
    // Under a filter the row may now leave the list, and the focus would be lost with it.
    if (model.state.search.filter !== 'all') model.focus(['enable'], id)
  }
  return html`<li part="row" class=${enabled ? '' : 'off'} data-command=${id}>
    <div class="name">
      <span part="description">${highlight(name, search)}</span>
      ${customized ? html`<span part="badge">${message('modified')}</span>` : nothing}
      ${description ? html`<span part="id">${highlight(id, search)}</span>` : nothing}
    </div>
    <div class="shortcuts">
      ${keys.map((key) => (isRecording(key) ? box() : chip(model, command, key)))}
      ${isRecording() ? box() : iconButton('add', 'add', message('add', { name }), () => recordKey(model, id))}
    </div>
    <div class="actions">
      ${customized ? iconButton('reset', 'reset', message('reset', { name }), () => resetCommand(model, command)) : nothing}
      ${
        bound
          ? html`<input
              type="checkbox"
              role="switch"
              part="switch"
              data-control="enable"
              aria-label=${message('enable', { name })}
              .checked=${live(enabled)}
              @change=${toggle}
            />`
          : nothing
      }
    </div>
    ${task?.type === 'conflict' ? conflict(model, task) : warnings(model, command).map(warning)}
  </li>`
}

function chip(model: Model, command: CommandSettings, key: CommandKey): TemplateResult {
  const { message, sentence, text, keyCaps } = model.localizer
  const values = { name: nameOf(command), keys: text(key.key, 'spoken') }
  const buttons = html`<span class="chip" part="shortcut">
    <button
      part="button"
      data-control="key ${key.key}"
      title=${sentence('change', { ...values, keys: key.key }, 'spoken')}
      @click=${(): unknown => recordKey(model, command.id, key)}
    >
      ${withSpokenName(message('change', values), keyCaps(key.key))}
    </button>
    ${iconButton('remove', 'close', message('remove', values), () => removeKey(model, command.id, key))}
  </span>`
  if (!key.when) return buttons
  return html`<div class="conditional">
    ${buttons}<span part="when">${sentence('when', { clause: key.when })}</span>
  </div>`
}

const describe = (key: string, conflicts: readonly KeyConflict[], localizer: Localizer): string[] =>
  [...groupBy(conflicts, ({ same }) => same)].map(([same, some]) => {
    const names = some.map(({ command, binding }) =>
      command ? nameOf(command) : binding.description,
    )
    return localizer.sentence(same ? 'conflict' : 'overlap', {
      keys: key,
      names: nameList(names, localizer),
    })
  })

function warnings(model: Model, command: CommandSettings): string[] {
  const { index, localizer } = model
  const texts = command.keys.flatMap((key) => [
    ...describe(key.key, index.warnedConflicts(command, key), localizer),
    ...(isCustomKey(command, key.key) ? keyWarnings(key.key, localizer) : []),
    ...switchedOffWarning(model, command.id, key.key),
  ])
  return [...new Set(texts)]
}

function conflict(model: Model, task: Extract<Task, { type: 'conflict' }>): TemplateResult {
  const { localizer } = model
  const button = (choice: 'replace' | 'keep' | 'cancel', label: string): TemplateResult =>
    html`<button
      part="button"
      data-control=${choice}
      @click=${(): void => resolveConflict(model, task, choice)}
    >
      ${label}
    </button>`
  return html`<div class="notice wide" part="notice" role="alertdialog" aria-labelledby="conflict">
    <p id="conflict">${describe(task.key, task.conflicts, localizer).join(' ')}</p>
    ${task.conflicts.some(({ command }) => command) ? button('replace', localizer.message('replace')) : nothing}
    ${button('keep', localizer.message('keepBoth'))}
    ${button('cancel', localizer.message('cancel'))}
  </div>`
}
