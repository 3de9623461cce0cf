import { guard } from 'lit/directives/guard.js'
import { repeat } from 'lit/directives/repeat.js'
import { html, nothing, type TemplateResult } from 'lit/html.js'
import type { ReplayDifference } from '../../index'
import type { Explanation } from '../explain/explanation'
import { titleOf } from '../explain/sentences'
import type { History, Row } from './history'
import { keyCaps } from './key-caps'

const READ_AS = {
  exact: 'exactly',
  position: 'by position',
  typed: 'as typed',
  'stands-for': 'stands for',
}

const SELF_EVIDENT = ['wins', 'incomplete']

const toneOf = ({ winner, waits, candidates, blocked }: Explanation): string =>
  winner ? 'fired' : waits ? 'waits' : candidates.length || blocked ? 'missed' : 'unbound'

const drawDetails = ({ explanation: { readings, candidates }, more }: Row): TemplateResult =>
  html`<div class="details">
    <p class="readings">
      Read as ${readings.map(({ step, as }) => html`<span>${keyCaps(step)} ${READ_AS[as]}</span>`)}
    </p>
    <ul>
      ${candidates.map(
        ({ binding, layer, shortcut, reason, message }) =>
          html`<li>
            <div>
              ${keyCaps(shortcut)}
              ${titleOf(binding) === shortcut ? nothing : html`<b>${titleOf(binding)}</b>`}
              ${layer === undefined ? nothing : html`<span class="muted">in ${layer}</span>`}
              <span class="tag ${reason === 'wins' ? 'good' : ''}">${reason}</span>
            </div>
            ${SELF_EVIDENT.includes(reason) ? nothing : html`<div class="muted">${message}</div>`}
          </li>`,
      )}
      ${more ? html`<li class="muted">and ${more} more</li>` : nothing}
    </ul>
  </div>`

const MOST_DIFFERENCES = 20

const callsText = (calls: readonly string[]): string =>
  calls.map((call) => `"${call}"`).join(', ') || 'nothing'

function drawDifferences(differences: readonly ReplayDifference[]): TemplateResult {
  const more = differences.length - MOST_DIFFERENCES
  return html`<ul class="differences" aria-label="Differences from the recording">
    ${differences.slice(0, MOST_DIFFERENCES).map(({ key, position, recorded, now }) => {
      const [before, after] = [callsText(recorded), callsText(now)]
      return html`<li>
        ${keyCaps(key || '•')}
        <span class="summary">
          <b>Differs at ${(position / 1000).toFixed(1)} s.</b> It fired ${before}, and now fires
          ${before === after ? `another ${after}` : after}.
        </span>
      </li>`
    })}
    ${more > 0 ? html`<li class="muted">and ${more} more</li>` : nothing}
  </ul>`
}

/** Up and Down move between the rows, so that Tab need not pass hundreds of them. */
function moveRow(event: KeyboardEvent): void {
  const by = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0
  if (!by) return
  event.preventDefault()
  const buttons = [...(event.currentTarget as Element).querySelectorAll('button')]
  buttons[buttons.indexOf(event.target as HTMLButtonElement) + by]?.focus()
}

/** The keys, newest first. The newest is unfolded, until the user chooses another. */
export function createTimelinePane(history: History, redraw: () => void): () => TemplateResult {
  let chosen: { readonly serial: number; readonly open: boolean } | undefined
  let focused: number | undefined

  function drawRow(row: Row, open: boolean, isTabStop: boolean): TemplateResult {
    const { serial, explanation, repeats, secret } = row
    if (secret) return html`<li class="key secret">${explanation.summary}</li>`
    const toggle = (): void => {
      chosen = { serial, open: !open }
      redraw()
    }
    const focus = (): void => {
      focused = serial
      redraw()
    }
    return html`<li class="key ${toneOf(explanation)}">
      <button aria-expanded=${open} tabindex=${isTabStop ? 0 : -1} @click=${toggle} @focus=${focus}>
        ${keyCaps(explanation.key || '•')}
        <span class="summary">${explanation.summary}</span>
        ${repeats ? html`<span class="tag" title="Auto-repeats">+${repeats}</span>` : nothing}
      </button>
      ${open && explanation.key ? drawDetails(row) : nothing}
    </li>`
  }

  return () => {
    const rows = history.rows()
    const isOpen = ({ serial }: Row): boolean =>
      serial === chosen?.serial ? chosen.open : !chosen?.open && serial === rows[0]!.serial
    const tabStop =
      rows.find(({ serial }) => serial === focused) ?? rows.find(({ secret }) => !secret)
    return html`<section class="timeline" aria-label="Timeline">
      <div class="bar">
        <h2>Timeline</h2>
        <button class="quiet" @click=${history.clear}>Clear</button>
      </div>
      <div class="scroll">
        ${history.differences()[0] ? drawDifferences(history.differences()) : nothing}
        <ol @keydown=${moveRow}>
          ${repeat(
            rows,
            ({ serial }) => serial,
            (row) =>
              guard([row, isOpen(row), row === tabStop], () =>
                drawRow(row, isOpen(row), row === tabStop),
              ),
          )}
        </ol>
        ${rows.length ? nothing : html`<p class="empty">Press a key to see what it does, and why.</p>`}
      </div>
    </section>`
  }
}
