import { html, type TemplateResult } from 'lit'
import { live } from 'lit/directives/live.js'
import type { Search } from './create-finder'
import { narrow, type Model } from './model'
import { exportFile, importFile } from './transfer'

/** What concerns all commands at once. */
export function toolbar(model: Model, count: number): TemplateResult {
  const { say } = model.voice
  const { search } = model.state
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
  return html`<div part="toolbar">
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
