import { html, nothing, type TemplateResult } from 'lit'
import { live } from 'lit/directives/live.js'
import { icon } from '../shared/styles'
import { isLoneModifier } from './key-index'
import { setSearch, type Model } from './model'
import { iconButton, recordingBox } from './widgets'

/** The search, by text or by keys. */
export function searchBar(model: Model): TemplateResult {
  const { message } = model.localizer
  const { search, task } = model.state
  const type = (event: Event): void => {
    const input = event.target as HTMLInputElement
    setSearch(model, { text: input.value, keys: '' })
    showTop(input)
  }
  return html`<div class="line" part="search-bar">
    <input
      type="search"
      part="search"
      data-control="search"
      aria-label=${message('search')}
      placeholder=${message('search')}
      autocomplete="off"
      spellcheck="false"
      .value=${live(search.text)}
      @input=${type}
    />
    ${task?.type === 'search' ? recordingBox(model, message('pressToSearch')) : keySearch(model)}
  </div>`
}

/** Scrolls to the first results, since the sticky search bar can be used far down the list. */
const showTop = (control: Element): void =>
  control.parentElement?.nextElementSibling?.scrollIntoView?.({ block: 'nearest' })

function keySearch(model: Model): TemplateResult {
  const { message, text, keyCaps } = model.localizer
  const { keys } = model.state.search
  const clear = (): void => {
    setSearch(model, { keys: '' })
    model.focus(['by-keys'])
  }
  const start = ({ currentTarget }: Event): void => {
    showTop(currentTarget as Element)
    void searchByKeys(model)
  }
  return html`<button part="button" data-control="by-keys" @click=${start}>
      ${icon('keyboard')} ${message('searchByKeys')} ${keys ? keyCaps(keys) : nothing}
    </button>
    ${keys ? iconButton('clear', 'close', message('clearKeySearch', { keys: text(keys, 'spoken') }), clear) : nothing}`
}

async function searchByKeys(model: Model): Promise<void> {
  const task = { type: 'search' } as const
  setSearch(model, { text: '', keys: '' })
  model.set({ task })
  // `validate` and `requireModifier` are left out: a user may search for any keys.
  const { maxSteps, timeout } = model.recorderOptions
  const { commands } = model.settings.getSnapshot()
  const hasLoneModifier = commands.some(({ keys }) => keys.some(({ key }) => isLoneModifier(key)))
  const result = await model.capture.record({
    maxSteps,
    timeout,
    clearOnBackspace: false,
    modifierTaps: hasLoneModifier ? 'single' : 'double',
  })
  if (model.state.task !== task) return
  setSearch(model, { keys: result.status === 'recorded' ? result.shortcut : '' })
  if (result.hadFocus) model.focus(['by-keys'])
}
