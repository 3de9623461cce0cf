import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit'
import { groupBy } from '../extension/group-by'
import type { KeymapSnapshot, NextStep, Pending } from '../index'
import { KeymapElement } from './shared/keymap-element'
import { theme } from './shared/styles'

// The list is cut off, since the panel never has the focus and cannot be scrolled.
const MAX_HINTS = 36
// How long a column gets before the panel widens.
const ROWS = 6

const styles = css`
  :host {
    display: contents;
  }
  [part='panel'] {
    position: fixed;
    inset-block: auto 1rem;
    inset-inline: auto 1rem;
    z-index: 1000;
    width: fit-content;
    max-width: min(60rem, 100% - 2rem);
    max-height: calc(100% - 2rem);
    margin: 0;
    padding: 0.75em 1em;
    overflow: hidden;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.5);
    background: var(--_surface);
    color: var(--_text);
    box-shadow: 0 8px 32px #0003;
    pointer-events: none;
    animation: wait var(--keychart-hints-delay, 0s);
  }
  @keyframes wait {
    from,
    to {
      visibility: hidden;
    }
  }
  [part='heading'] {
    padding-bottom: 0.6em;
    border-bottom: 1px solid var(--_line);
    color: var(--_muted);
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(11em, 100%), 1fr));
    gap: 0.4em 1.25em;
    width: 13em;
    max-width: 100%;
    margin: 0.6em 0 0;
    padding: 0;
    list-style: none;
  }
  [data-columns='2'] {
    width: 27em;
  }
  [data-columns='3'] {
    width: 46em;
  }
  li {
    display: flex;
    align-items: baseline;
    gap: 0.5em;
    overflow-wrap: anywhere;
  }
  li .keys {
    flex: none;
  }
`

/** The keys that would continue a pending sequence. It shows only while there is one. */
export class KeychartHints extends KeymapElement {
  static override styles: CSSResultGroup = [theme, styles]

  protected override watchedState(snapshot: KeymapSnapshot): readonly unknown[] {
    return [...super.watchedState(snapshot), snapshot.pending]
  }

  protected override render(): unknown {
    const pending = this.keymap?.pending()
    return html`<div role="status">${pending?.next.length ? this.#panel(pending) : nothing}</div>`
  }

  protected override updated(): void {
    // As a popover it is drawn above a modal dialog too.
    const panel = this.renderRoot.querySelector<HTMLElement>('[part=panel]')
    if (!panel?.showPopover || !panel.isConnected || panel.matches(':popover-open')) return
    panel.popover = 'manual'
    panel.showPopover()
  }

  #panel({ steps, next }: Pending): TemplateResult {
    const { message, text, keyCaps } = this.localizer
    const hints = [...groupBy(next, ({ step }) => step)]
    const count = hints.length - MAX_HINTS
    const keys = steps.join(' ')
    return html`<div part="panel">
      <span class="unseen">${message('nextKeys', { keys: text(keys, 'spoken') })}</span>
      <div part="heading" aria-hidden="true">${keyCaps(keys)} …</div>
      <ul data-columns=${Math.min(Math.ceil(hints.length / ROWS), 3)}>
        ${hints
          .slice(0, MAX_HINTS)
          .map(
            ([step, nextSteps]) =>
              html`<li part="hint">
                ${keyCaps(step)} <span part="description">${this.#describe(nextSteps)}</span>
              </li>`,
          )}
        ${count > 0 ? html`<li part="hint">${message('andMore', { count })}</li>` : nothing}
      </ul>
    </div>`
  }

  #describe(nextSteps: readonly NextStep[]): string | undefined {
    const count = new Set(nextSteps.map(({ shortcut }) => shortcut)).size
    if (count > 1) return this.localizer.message('several', { count })
    return nextSteps[0]!.description ?? nextSteps[0]!.binding?.id
  }
}
