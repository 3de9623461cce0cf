import { html, nothing, type TemplateResult } from 'lit'
import { live } from 'lit/directives/live.js'
import { icon } from '../shared/icon'
import { narrow, type Model } from './model'
import { iconButton, recordingBox } from './widgets'

/** The search, by text or by keys. */
export function searchBar(model: Model): TemplateResult {
  const { say } = model.voice
  const { search, task } = model.state
  const type = (event: Event): void => {
    const input = event.target as HTMLInputElement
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
