import { html, nothing, type TemplateResult } from 'lit'
import { icon } from '../shared/icon'
import type { Model } from './model'

export const iconButton = (
  control: string,
  shape: Parameters<typeof icon>[0],
  label: string,
  act: () => unknown,
): TemplateResult =>
  html`<button
    class="icon"
    part="button"
    data-control=${control}
    aria-label=${label}
    title=${label}
    @click=${act}
  >
    ${icon(shape)}
  </button>`

/** The box that takes keys. Its notes float, or their going would move what is being clicked. */
export function recordingBox({ capture, voice }: Model, label: string): TemplateResult {
  const refusal = capture.refusal(voice)
  return html`<div class="recording">
    ${capture.box(voice, label)}
    <div class="bubble">
      <div role="alert">${refusal ? warning(refusal) : nothing}</div>
      <p id="capture-hint" class="note muted" part="hint">${capture.hint(voice)}</p>
    </div>
  </div>`
}

export const warning = (text: string): TemplateResult =>
  html`<p class="note" part="warning">${icon('warning')}<span>${text}</span></p>`
