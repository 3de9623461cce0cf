import {
  css,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type TemplateResult,
} from 'lit'
import type { Binding, RecorderOptions } from '../index'
import { FormField } from './form-field'
import { Capture } from './shared/capture'
import { cautions } from './shared/cautions'
import { icon } from './shared/icon'
import { nameList } from './shared/name-list'
import { controls, theme } from './shared/theme'
import { spokenAs } from './shared/voice'

const styles = css`
  :host {
    position: relative;
    display: inline-flex;
    flex-direction: column;
    width: 16em;
    max-width: 100%;
  }
  .box {
    position: relative;
    display: flex;
    align-items: center;
  }
  /* A baseline that is the same for key caps and for text. */
  .box::before {
    content: '\\200b';
  }
  .field,
  .capture {
    display: flex;
    width: 100%;
    padding-block: 0.2em;
    padding-inline-end: 2.2em;
    text-align: start;
  }
  .field {
    border-color: color-mix(in srgb, var(--_muted) 75%, var(--_surface));
  }
  .icon {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0.2em;
    height: 1.9em;
    margin: auto;
  }
  p {
    margin: 0.3em 0 0;
    font-size: 0.85em;
  }
  /* It takes no room, or the click that ends a recording would miss what moves up from below. */
  .bubble {
    inset: 100% 0 auto;
    padding: 0.4em 0.7em;
    box-shadow: 0 2px 8px #0002;
  }
  [part~='warning'] {
    color: var(--_warning);
  }
`

/**
 * A form field whose value is a shortcut. A click, Enter or Space starts recording.
 * @fires input and `change` when the user has recorded or cleared a shortcut.
 */
export class KeychartRecorder extends FormField {
  static override properties: PropertyDeclarations = {
    label: {},
    placeholder: {},
    maxSteps: { type: Number, attribute: 'max-steps' },
    options: { attribute: false },
  }
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true }
  static override styles: CSSResultGroup = [theme, controls, styles]

  /** Its name for screen readers, where it has no `<label>`. */
  declare label: string | undefined
  /** Shown while it is empty. */
  declare placeholder: string | undefined
  /** The most steps that a sequence may have. 1 by default. */
  declare maxSteps: number | undefined
  /** As for `createRecorder`. */
  declare options: RecorderOptions | undefined

  readonly #capture = new Capture(this, () => this.performUpdate())
  #last: { readonly value: string; readonly conflicts: readonly Binding[] } | undefined
  #announcement = ''

  constructor() {
    super()
    // On the element itself, since that is where a label sends its click.
    this.addEventListener('click', (event) => {
      const isInner = (node: EventTarget): boolean =>
        !!(node as Element).matches?.('.icon, .capture, p')
      const path = event.composedPath()
      if (path.slice(0, path.indexOf(this)).some(isInner)) event.preventDefault()
      else if (!this.locked && !this.recording) void this.#record()
    })
  }

  /** Whether it is waiting for keys. */
  get recording(): boolean {
    return this.#capture.active
  }

  protected override willUpdate(): void {
    if (this.locked) this.#capture.cancel()
  }

  protected override render(): unknown {
    const { voice, recording } = this
    const label = this.#label()
    return html`<div class="box">
        ${recording ? this.#capture.box(voice, voice.say('pressKeysFor', { name: label })) : this.#field(label)}
      </div>
      ${recording ? html`<p id="capture-hint" class="bubble" part="hint">${this.#capture.hint(voice)}</p>` : nothing}
      <div role="status">
        <span class="unseen">${this.#announcement}</span>
        ${this.#warnings().map((warning) => html`<p part="warning">${warning}</p>`)}
      </div>`
  }

  protected override updated(): void {
    const isInvalid = !!this.tellForm()
    this.renderRoot.querySelector('.field')?.setAttribute('aria-invalid', String(isInvalid))
  }

  #label(): string {
    const labels = [...(this.labels ?? [])].map(({ textContent }) => textContent?.trim())
    return this.label || this.ariaLabel || labels.join(' ') || this.voice.say('shortcut')
  }

  #field(label: string): TemplateResult {
    const { say, text, caps } = this.voice
    const { value, locked } = this
    const placeholder = this.placeholder ?? say('record')
    const name = `${label}: ${value ? text(value, 'spoken') : placeholder}`
    return html`<button class="field" part="field" ?disabled=${locked} @keydown=${this.#keydown}>
        ${spokenAs(name, value ? caps(value) : html`<span class="muted">${placeholder}</span>`)}
      </button>
      ${
        value && !locked
          ? html`<button
              class="icon"
              part="clear"
              aria-label="${say('clear')}: ${label}"
              @click=${this.#clear}
            >
              ${icon('close')}
            </button>`
          : nothing
      }`
  }

  #warnings(): string[] {
    const { voice, value } = this
    if (this.recording) return [this.#capture.refusal(voice)].filter(Boolean)
    if (!value || this.#last?.value !== value) return []
    const names = this.#last.conflicts.map(({ description, id }) => description ?? id)
    const conflict = voice.say('conflict', {
      keys: voice.text(value),
      names: nameList(names, voice),
    })
    return [...(names.length ? [conflict] : []), ...cautions(value, voice)]
  }

  #keydown(event: KeyboardEvent): void {
    // An Enter that ended a recording, and is still down, must not start the next.
    if (event.key === 'Enter' && event.repeat) event.preventDefault()
    if (event.defaultPrevented || (event.key !== 'Backspace' && event.key !== 'Delete')) return
    event.preventDefault()
    if (!event.repeat) this.#clear()
  }

  #clear(): void {
    this.renderRoot.querySelector('button')?.focus()
    this.#commit('', this.voice.say('cleared'))
  }

  async #record(): Promise<void> {
    this.#announcement = ''
    const result = await this.#capture.record({
      ...(this.maxSteps && { maxSteps: this.maxSteps }),
      ...this.options,
    })
    const { say, text } = this.voice
    if (result.status === 'cancelled') this.#announcement = say('cancelled')
    else if (result.status === 'cleared') this.#commit('', say('cleared'))
    else {
      this.#last = { value: result.shortcut, conflicts: result.conflicts }
      this.#commit(result.shortcut, say('recorded', { keys: text(result.shortcut, 'spoken') }))
    }
    this.requestUpdate()
    this.performUpdate()
    if (result.hadFocus) this.renderRoot.querySelector('button')?.focus()
  }

  #commit(value: string, announcement: string): void {
    this.#announcement = announcement
    if (value === this.value) return
    this.value = value
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
    this.dispatchEvent(new Event('change', { bubbles: true }))
  }
}
