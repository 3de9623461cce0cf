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
import { RecorderController } from './shared/recorder-controller'
import { keyWarnings, nameList, withSpokenName } from './shared/localizer'
import { controls, icon, theme } from './shared/styles'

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
    line-height: 1.4;
  }
  /* The hint floats. Otherwise the page would move under the click that ends a recording. */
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

  readonly #capture = new RecorderController(this, () => this.performUpdate())
  #last: { readonly value: string; readonly conflicts: readonly Binding[] } | undefined
  #announcement = ''

  constructor() {
    super()
    // The listener is on the host, since a `<label>` sends its click there.
    this.addEventListener('click', (event) => {
      const isInner = (node: EventTarget): boolean =>
        !!(node as Element).matches?.('.icon, .capture, p')
      const path = event.composedPath()
      if (path.slice(0, path.indexOf(this)).some(isInner)) event.preventDefault()
      else if (!this.isDisabled && !this.recording) void this.#record()
    })
  }

  /** Whether it is waiting for keys. */
  get recording(): boolean {
    return this.#capture.active
  }

  protected override willUpdate(): void {
    if (this.isDisabled) this.#capture.cancel()
  }

  protected override render(): unknown {
    const { localizer, recording } = this
    const label = this.#label()
    return html`<div class="box">
        ${recording ? this.#capture.box(localizer, localizer.message('pressKeysFor', { name: label })) : this.#field(label)}
      </div>
      ${recording ? html`<p id="capture-hint" class="bubble" part="hint">${this.#capture.hint(localizer)}</p>` : nothing}
      <div role="status">
        <span class="unseen">${this.#announcement}</span>
        ${this.#warnings().map((warning) => html`<p part="warning">${warning}</p>`)}
      </div>`
  }

  protected override updated(): void {
    const isInvalid = !!this.updateFormValue()
    this.renderRoot.querySelector('.field')?.setAttribute('aria-invalid', String(isInvalid))
  }

  #label(): string {
    const labels = [...(this.labels ?? [])].map(({ textContent }) => textContent?.trim())
    return this.label || this.ariaLabel || labels.join(' ') || this.localizer.message('shortcut')
  }

  #field(label: string): TemplateResult {
    const { message, text, keyCaps } = this.localizer
    const { value, isDisabled } = this
    const placeholder = this.placeholder ?? message('record')
    const name = `${label}: ${value ? text(value, 'spoken') : placeholder}`
    return html`<button
        class="field"
        part="field"
        ?disabled=${isDisabled}
        @keydown=${this.#keydown}
      >
        ${withSpokenName(name, value ? keyCaps(value) : html`<span class="muted">${placeholder}</span>`)}
      </button>
      ${
        value && !isDisabled
          ? html`<button
              class="icon"
              part="clear"
              aria-label="${message('clear')}: ${label}"
              @click=${this.#clear}
            >
              ${icon('close')}
            </button>`
          : nothing
      }`
  }

  #warnings(): string[] {
    const { localizer, value } = this
    if (this.recording) return [this.#capture.refusal(localizer)].filter(Boolean)
    if (!value || this.#last?.value !== value) return []
    const names = this.#last.conflicts.map(({ description, id }) => description ?? id)
    const conflict = localizer.sentence('conflict', {
      keys: value,
      names: nameList(names, localizer),
    })
    return [...(names.length ? [conflict] : []), ...keyWarnings(value, localizer)]
  }

  #keydown(event: KeyboardEvent): void {
    // An Enter that ended a recording, and is still down, must not start the next.
    if (event.key === 'Enter' && event.repeat) event.preventDefault()
    if (event.defaultPrevented || (event.key !== 'Backspace' && event.key !== 'Delete')) return
    event.preventDefault()
    event.stopPropagation()
    if (!event.repeat) this.#clear()
  }

  #clear(): void {
    this.renderRoot.querySelector('button')?.focus()
    this.#commit('', this.localizer.message('cleared'))
  }

  async #record(): Promise<void> {
    this.#announcement = ''
    const result = await this.#capture.record({
      ...(this.maxSteps && { maxSteps: this.maxSteps }),
      ...this.options,
    })
    const { message, text } = this.localizer
    if (result.status === 'cancelled') this.#announcement = message('cancelled')
    else if (result.status === 'cleared') this.#commit('', message('cleared'))
    else {
      this.#last = { value: result.shortcut, conflicts: result.conflicts }
      this.#commit(result.shortcut, message('recorded', { keys: text(result.shortcut, 'spoken') }))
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
