import { html, nothing, type TemplateResult } from 'lit/html.js'
import type { Keymap, Platform } from '../../index'
import { groupBy } from '../../keymap/plugin-host'
import { auditLayouts, type LayoutFault, type LayoutFaultCause } from '../../testing/index'
import { keyCaps } from './key-caps'

const MOST_ROWS = 200

const SYSTEMS: Record<Platform, string> = { windows: 'Windows', mac: 'Mac', linux: 'Linux' }

const CAUSES: Record<LayoutFaultCause, string> = {
  missing: 'Cannot be pressed',
  'dead-key': 'Needs a dead key',
  typing: 'Collides with typing',
  collision: 'Loses to',
  'first-press': 'May not fire on a fresh page in Firefox and Safari',
}

const drawFault = ({ cause, collidesWith, layouts }: LayoutFault): TemplateResult =>
  html`<div class="fault">
    <b>${CAUSES[cause]}</b> ${collidesWith ? keyCaps(collidesWith) : nothing}
    ${Object.entries(layouts).map(
      ([platform, names]) =>
        html`<div class="muted">
          <span>${SYSTEMS[platform as Platform]}</span> <span>${names.join(', ')}</span>
        </div>`,
    )}
  </div>`

/** The faults of one shortcut, which share their alternative. */
function drawRow(faults: readonly LayoutFault[]): TemplateResult {
  const { shortcut, id, alternative } = faults[0]!
  return html`<tr>
    <td>${keyCaps(shortcut)} ${id ? html`<div><code>${id}</code></div>` : nothing}</td>
    <td>${faults.map(drawFault)}</td>
    <td>${alternative ? keyCaps(alternative) : html`<span class="muted">None found</span>`}</td>
  </tr>`
}

function drawFaults(faults: readonly LayoutFault[]): TemplateResult {
  const rows = [...groupBy(faults, ({ shortcut, id }) => `${shortcut}\n${id}`).values()]
  if (!rows.length) return html`<p class="empty">Every shortcut works on all the layouts tried.</p>`
  return html`<div class="scroll" tabindex="0" role="group" aria-label="Shortcuts that fail">
    <table>
      <thead>
        <tr>
          <th>Keys</th>
          <th>Problem and layouts</th>
          <th>Safe instead</th>
        </tr>
      </thead>
      <tbody>
        ${rows.slice(0, MOST_ROWS).map(drawRow)}
      </tbody>
    </table>
    ${rows.length > MOST_ROWS ? html`<p class="empty">${rows.length - MOST_ROWS} more.</p>` : nothing}
  </div>`
}

/** What `auditLayouts` finds. The audit is slow, so it runs only while shown, and when keys change. */
export function createLayoutsPane(keymap: Keymap): (shown: boolean) => TemplateResult {
  let audited: string | undefined
  let content: TemplateResult = html``
  return (shown) => {
    if (!shown) return content
    const { bindings } = keymap.getSnapshot()
    const current = JSON.stringify(bindings.map(({ keys, id, layer }) => [keys, id, layer?.name]))
    if (current !== audited) content = drawFaults(auditLayouts(keymap))
    audited = current
    return content
  }
}
