import { css, html, nothing, type TemplateResult } from 'lit'
import { icon } from '../shared/styles'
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

/** The box that records keys. Its hints float, so the rows do not move under a click that ends it. */
export function recordingBox({ capture, localizer }: Model, label: string): TemplateResult {
  const refusal = capture.refusal(localizer)
  return html`<div class="recording">
    ${capture.box(localizer, label)}
    <div class="bubble">
      <div role="alert">${refusal ? warning(refusal) : nothing}</div>
      <p id="capture-hint" class="note muted" part="hint">${capture.hint(localizer)}</p>
    </div>
  </div>`
}

export const warning = (text: string): TemplateResult =>
  html`<p class="note" part="warning">${icon('warning')}<span class="text">${text}</span></p>`

/** The floating notes, notices and switches of the settings screen. */
export const widgetStyles = css`
  .recording {
    position: relative;
  }
  .recording .capture {
    display: flex;
    min-height: 2.2em;
  }
  [part='search-bar'] .recording {
    min-width: 10.2em;
  }
  .bubble {
    top: calc(100% + 0.3em);
    width: max-content;
    max-width: 10em;
    padding: 0.35em 0.6em;
    box-shadow: 0 4px 16px #0002;
  }
  .bubble [part='hint'] {
    white-space: pre-line;
  }
  .notice {
    --_tone: var(--_warning);
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
    margin-top: 0.75em;
    padding: 0.5em 0.75em;
    border: 1px solid color-mix(in srgb, var(--_tone) 45%, var(--_surface));
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_tone) 7%, var(--_surface));
    overflow-wrap: anywhere;
  }
  .notice.fine {
    --_tone: var(--_accent);
  }
  .notice.wide {
    margin: 0.25em 0;
  }
  .notice p {
    flex: 1 1 14em;
  }
  .notice p span {
    display: inline-block;
  }
  .notice ul {
    width: 100%;
    padding-inline-start: 1.2em;
    font-size: 0.85em;
  }

  [role='switch'] {
    position: relative;
    flex: none;
    width: 2.2em;
    height: 1.3em;
    margin: 0;
    border: 1px solid var(--_muted);
    border-radius: 1em;
    background: none;
    font: inherit;
    appearance: none;
    cursor: pointer;
    outline-offset: 2px;
  }
  [role='switch']::before {
    position: absolute;
    inset-block: 2px;
    inset-inline-start: 2px;
    width: calc(1.3em - 6px);
    border-radius: 50%;
    background: var(--_muted);
    content: '';
  }
  [role='switch']:checked {
    border-color: var(--_accent);
    background: var(--_accent);
  }
  [role='switch']:checked::before {
    inset-inline: auto 2px;
    background: var(--_surface);
  }

  @media (forced-colors: active) {
    [role='switch'] {
      width: 1.3em;
      appearance: auto;
    }
    [role='switch']::before {
      content: none;
    }
    [aria-pressed='true'] {
      text-decoration: underline;
    }
  }
`
