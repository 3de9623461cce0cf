import { html, type TemplateResult } from 'lit'
import { live } from 'lit/directives/live.js'
import { download } from '../../keymap/plugin-host'
import type { Search } from './search'
import { setSearch, type Model } from './model'

/** The filters, import, export, reset and the switch for character keys. */
export function toolbar(model: Model, count: number): TemplateResult {
  const { message } = model.localizer
  const { search } = model.state
  const inputOf = ({ target }: Event): HTMLInputElement => target as HTMLInputElement
  const filter = (name: Search['filter']): TemplateResult =>
    html`<button
      part="button"
      aria-pressed=${search.filter === name}
      @click=${(): void => setSearch(model, { filter: name })}
    >
      ${message(name)}
    </button>`
  const chooseFile = ({ currentTarget }: Event): void =>
    ((currentTarget as Element).nextElementSibling as HTMLElement).click()
  const askToReset = (): void => {
    model.set({ task: { type: 'reset-all' } })
    model.focus(['cancel'])
  }
  return html`<div part="toolbar">
    <div class="line">
      <div class="filters" role="group" aria-label=${message('filter')}>
        ${filter('all')}${filter('modified')}${filter('conflicts')}
      </div>
      <span class="muted" part="count" role="status">${message('count', { count })}</span>
      <div class="line">
        <button part="button" @click=${chooseFile}>${message('import')}</button>
        <input
          type="file"
          accept=".json,.jsonc,application/json"
          hidden
          @change=${(event: Event): unknown => importFile(model, inputOf(event))}
        />
        <button part="button" @click=${(event: Event): void => exportFile(model, event)}>
          ${message('export')}
        </button>
        <button part="button" data-control="reset-all" @click=${askToReset}>
          ${message('resetAll')}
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
      ${message('characterKeys')}
    </label>
  </div>`
}

// One byte over the limit is enough to be refused, and a huge file is never read whole.
const MAX_BYTES = 10_000_001

/** Applies the file that the user chose, and reports how that went. */
async function importFile(model: Model, input: HTMLInputElement): Promise<void> {
  const file = input.files?.[0]
  if (!file) return
  // Without this, choosing the same file again would fire no change event.
  input.value = ''
  try {
    const bytes = new Uint8Array(await file.slice(0, MAX_BYTES).arrayBuffer())
    model.set({ report: model.settings.import(bytes), task: undefined })
  } catch (error) {
    model.set({ report: (error as Error).message })
  }
}

/** Downloads the user's changes. */
const exportFile = ({ settings }: Model, { target }: Event): void =>
  download((target as Element).ownerDocument, 'keybindings.json', settings.export())
