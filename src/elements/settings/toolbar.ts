import { html, nothing, type TemplateResult } from 'lit'
import { live } from 'lit/directives/live.js'
import { icon } from '../shared/icon'
import type { Search } from './create-finder'
import { PAGE_SIZE, type Model } from './model'
import { exportFile, importFile } from './transfer'
import { iconButton, recordingBox } from './widgets'

export const narrow = (model: Model, changes: Partial<Search>): void =>
  model.set({ search: { ...model.state.search, ...changes }, limit: PAGE_SIZE, task: undefined })

/** The search, and what concerns all commands at once. */
export function toolbar(model: Model, count: number): TemplateResult {
  const { say } = model.voice
  const { search, task } = model.state
  const inputOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement
  const filter = (name: Search['filter']): TemplateResult =>
    html`<button
      part="button"
      aria-pressed=${search.filter === name}
      @click=${(): void => narrow(model, { filter: name })}
    >
      ${say(name)}
    </button>`
  const chooseFile = ({ currentTarget }: Event): void =>
    ((currentTarget as Element).nextElementSibling as HTMLElement).click()
  const askToReset = (): void => {
    model.set({ task: { type: 'reset-all' } })
    model.focus(['cancel'])
  }
  const type = (event: Event): void => {
    const input = inputOf(event)
    narrow(model, { text: input.value, keys: '' })
    showTop(input)
  }
  return html`<div class="line" part="search-bar">
      <input
        type="search"
        part="search"
        data-control="search"
        aria-label=${say('search')}
        placeholder=${say('search')}
        autocomplete="off"
        spellcheck="false"
        .value=${live(search.text)}
        @input=${type}
      />
      ${task?.type === 'search' ? recordingBox(model, say('pressToSearch')) : keySearch(model)}
    </div>
    <div part="toolbar">
      <div class="line">
        <div class="filters" role="group" aria-label=${say('filter')}>
          ${filter('all')}${filter('modified')}${filter('conflicts')}
        </div>
        <span class="muted" part="count" role="status">${say('count', { count })}</span>
        <div class="line">
          <button part="button" @click=${chooseFile}>${say('import')}</button>
          <input
            type="file"
            accept=".json,.jsonc,application/json"
            hidden
            @change=${(event: Event): unknown => importFile(model, inputOf(event))}
          />
          <button part="button" @click=${(): void => exportFile(model)}>${say('export')}</button>
          <button part="button" data-control="reset-all" @click=${askToReset}>
            ${say('resetAll')}
          </button>
        </div>
      </div>
      <label class="line">
        <input
          type="checkbox"
          role="switch"
          part="switch"
          .checked=${live(model.settings.getSnapshot().characterKeys)}
          @change=${(event: Event): void => model.settings.setCharacterKeys(inputOf(event).checked)}
        />
        ${say('characterKeys')}
      </label>
    </div>`
}

/** The search bar stays in view far down the list, but its first results are at the top. */
const showTop = (control: Element): void =>
  control.parentElement?.nextElementSibling?.scrollIntoView?.({ block: 'nearest' })

function keySearch(model: Model): TemplateResult {
  const { say, text, caps } = model.voice
  const { keys } = model.state.search
  const clear = (): void => {
    narrow(model, { keys: '' })
    model.focus(['by-keys'])
  }
  const start = ({ currentTarget }: Event): void => {
    showTop(currentTarget as Element)
    void searchByKeys(model)
  }
  return html`<button part="button" data-control="by-keys" @click=${start}>
      ${icon('keyboard')} ${say('searchByKeys')} ${keys ? caps(keys) : nothing}
    </button>
    ${keys ? iconButton('clear', 'close', say('clearKeySearch', { keys: text(keys, 'spoken') }), clear) : nothing}`
}

async function searchByKeys(model: Model): Promise<void> {
  const task = { type: 'search' } as const
  narrow(model, { text: '', keys: '' })
  model.set({ task })
  // What the app would refuse as a new shortcut can still be looked for.
  const { maxSteps, timeout } = model.recorderOptions
  const result = await model.capture.record({ maxSteps, timeout, clearOnBackspace: false })
  if (model.state.task !== task) return
  narrow(model, { keys: result.status === 'recorded' ? result.shortcut : '' })
  if (result.hadFocus) model.focus(['by-keys'])
}
