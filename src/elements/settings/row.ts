import { html, nothing, type TemplateResult } from 'lit'
import { live } from 'lit/directives/live.js'
import { groupBy } from '../../extension/group-by'
import type { CommandKey, CommandSettings } from '../../settings/index'
import { cautions } from '../shared/cautions'
import { nameList } from '../shared/name-list'
import { spokenAs, type Voice } from '../shared/voice'
import { isSameKey } from './change-key'
import { isUsers, type Rival } from './create-key-index'
import { recordKey, removeKey, resetCommand, settleConflict } from './edit-keys'
import { nameOf, type Model, type Task } from './model'
import { highlight } from './search-text'
import { switchedOff } from './switched-off'
import { iconButton, recordingBox, warning } from './widgets'

type RowTask = Extract<Task, { id: string }>

/** One command, with its keys and all that can be done to them. */
export function row(
  model: Model,
  command: CommandSettings,
  task: RowTask | undefined,
): TemplateResult {
  const { id, description, keys, enabled, customized, bound } = command
  const { say } = model.voice
  const name = nameOf(command)
  const search = model.state.search.text
  const box = (): TemplateResult => recordingBox(model, say('pressKeysFor', { name }))
  const isRecording = (key?: CommandKey): boolean =>
    task?.type === 'record' && isSameKey(task.old, key)
  const toggle = ({ target }: Event): void => {
    model.settings.setEnabled(id, (target as HTMLInputElement).checked)
    // Under a filter that can take the row away, and the focus with it.
    if (model.state.search.filter !== 'all') model.focus(['enable'], id)
  }
  return html`<li part="row" class=${enabled ? '' : 'off'} data-command=${id}>
    <div class="name">
      <span part="description">${highlight(name, search)}</span>
      ${customized ? html`<span part="badge">${say('modified')}</span>` : nothing}
      ${description ? html`<span part="id">${highlight(id, search)}</span>` : nothing}
    </div>
    <div class="shortcuts">
      ${keys.map((key) => (isRecording(key) ? box() : chip(model, command, key)))}
      ${isRecording() ? box() : iconButton('add', 'add', say('add', { name }), () => recordKey(model, id))}
    </div>
    <div class="actions">
      ${customized ? iconButton('reset', 'reset', say('reset', { name }), () => resetCommand(model, command)) : nothing}
      ${
        bound
          ? html`<input
              type="checkbox"
              role="switch"
              part="switch"
              data-control="enable"
              aria-label=${say('enable', { name })}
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
  const { say, text, caps } = model.voice
  const values = { name: nameOf(command), keys: text(key.key, 'spoken') }
  const buttons = html`<span class="chip" part="shortcut">
    <button
      part="button"
      data-control="key ${key.key}"
      title=${say('change', values)}
      @click=${(): unknown => recordKey(model, command.id, key)}
    >
      ${spokenAs(say('change', values), caps(key.key))}
    </button>
    ${iconButton('remove', 'close', say('remove', values), () => removeKey(model, command.id, key))}
  </span>`
  if (!key.when) return buttons
  return html`<div class="conditional">
    ${buttons}<span part="when">${say('when', { clause: key.when })}</span>
  </div>`
}

const describe = (key: string, rivals: readonly Rival[], voice: Voice): string[] =>
  [...groupBy(rivals, ({ same }) => same)].map(([same, some]) => {
    const names = some.map(({ command, binding }) =>
      command ? nameOf(command) : binding.description,
    )
    return voice.say(same ? 'conflict' : 'overlap', {
      keys: voice.text(key),
      names: nameList(names, voice),
    })
  })

function warnings(model: Model, command: CommandSettings): string[] {
  const { index, voice } = model
  const texts = command.keys.flatMap((key) => [
    ...describe(key.key, index.clashes(command, key), voice),
    ...(isUsers(command, key.key) ? cautions(key.key, voice) : []),
    ...switchedOff(model, command.id, key.key),
  ])
  return [...new Set(texts)]
}

function conflict(model: Model, task: Extract<Task, { type: 'conflict' }>): TemplateResult {
  const { voice } = model
  const button = (choice: 'replace' | 'keep' | 'cancel', label: string): TemplateResult =>
    html`<button
      part="button"
      data-control=${choice}
      @click=${(): void => settleConflict(model, task, choice)}
    >
      ${label}
    </button>`
  return html`<div class="notice wide" part="notice" role="alertdialog" aria-labelledby="conflict">
    <p id="conflict">${describe(task.key, task.rivals, voice).join(' ')}</p>
    ${task.rivals.some(({ command }) => command) ? button('replace', voice.say('replace')) : nothing}
    ${button('keep', voice.say('keepBoth'))} ${button('cancel', voice.say('cancel'))}
  </div>`
}
