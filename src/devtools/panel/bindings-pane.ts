import { guard } from 'lit/directives/guard.js'
import { html, nothing, type TemplateResult } from 'lit/html.js'
import type { Binding, BindingOptions, Conflict, Keymap, Layer } from '../../index'
import { hostOf, whyBindingIsBlocked, type BlockReason } from '../../keymap/plugin-host'
import { titleOf, withTitle } from '../explain/sentences'
import type { History } from './history'
import { keyCaps } from './key-caps'

const MOST_ROWS = 200
const MOST_CONFLICTS = 3

/** What a conflict means for the earlier or shorter binding, and for the other. */
const CONFLICTS: Record<Conflict['type'], readonly [string, string]> = {
  'same-keys': ['never fires: same keys as', 'same keys as'],
  delayed: ['waits for', 'delays'],
  unreachable: ['cuts off', 'is cut off by'],
}

/** A binding as it stands. Unlike `binding.live`, this asks no `when`. */
interface BindingStatus {
  readonly binding: Binding
  readonly blocked: BlockReason | undefined
  readonly options: BindingOptions
}

/** Every binding, oldest first. */
function allStatuses(keymap: Keymap): BindingStatus[] {
  const { registry } = hostOf(keymap)
  return registry.all().map((data) => ({
    binding: data.handle,
    blocked: whyBindingIsBlocked(registry, data),
    options: data.options,
  }))
}

const isLive = (layer: Layer | undefined): boolean =>
  !layer || (layer.active && isLive(layer.parent))

const textOf = ({ binding }: BindingStatus): string =>
  [...binding.keys, binding.id, binding.description, binding.group, binding.layer?.name]
    .join(' ')
    .toLowerCase()

function conflictNotes(keymap: Keymap): Map<Binding, string[]> {
  const notes = new Map<Binding, string[]>()
  for (const { type, bindings, shortcuts } of keymap.conflicts())
    bindings.forEach((binding, side) => {
      const note = `${CONFLICTS[type][side]} ${withTitle(shortcuts[1 - side]!, bindings[1 - side]!)}`
      if (!notes.get(binding)?.push(note)) notes.set(binding, [note])
    })
  return notes
}

function drawLayers(layers: readonly Layer[]): TemplateResult {
  const items = layers.map(
    (layer) =>
      html`<li class=${isLive(layer) ? 'on' : 'off'}>
        <b>${layer.name}</b>
        <span class="muted">
          ${[
            isLive(layer) ? 'active' : layer.active ? 'parent inactive' : 'inactive',
            layer.exclusive && 'exclusive',
            layer.priority && `priority ${layer.priority}`,
            layer.parent && `in ${layer.parent.name}`,
          ]
            .filter(Boolean)
            .join(' · ')}
        </span>
      </li>`,
  )
  // The keymap's own bindings come last at priority 0.
  const own = html`<li class="on"><b>keymap</b> <span class="muted">its own bindings</span></li>`
  items.splice(layers.filter(({ priority }) => priority >= 0).length, 0, own)
  return html`<ol>
    ${items}
  </ol>`
}

/** The layer stack, and every binding. */
export function createBindingsPane(
  keymap: Keymap,
  history: History,
  showChart: (binding: Binding) => void,
  redraw: () => void,
): () => TemplateResult {
  let query = ''
  /** The binding that was last asked to run, if it did not. */
  let declined: Binding | undefined
  let seen: readonly Binding[] | undefined
  let all: BindingStatus[] = []
  let found: BindingStatus[] | undefined
  let conflicts = new Map<Binding, string[]>()

  function search(event: Event): void {
    query = (event.target as HTMLInputElement).value
    found = undefined
    redraw()
  }

  function run(binding: Binding): void {
    declined = hostOf(keymap).run(binding) ? undefined : binding
    redraw()
  }

  function drawRow({ binding, blocked, options }: BindingStatus): TemplateResult {
    const notes = conflicts.get(binding) ?? []
    const tags = [
      blocked,
      options.when && 'when',
      options.target && 'target',
      options.global && 'global',
    ]
    return html`<tr class=${blocked ? 'off' : ''}>
      <td><div class="alternatives">${binding.keys.map(keyCaps)}</div></td>
      <td>
        <button class="link" title="Show its chart" @click=${(): void => showChart(binding)}>
          ${titleOf(binding)}
        </button>
        ${binding.description && binding.id ? html`<code>${binding.id}</code>` : nothing}
        ${tags.map((tag) => (tag ? html`<span class="tag">${tag}</span> ` : nothing))}
        ${binding === declined ? html`<div class="conflict" role="status">Did not run: its "when" is false, or it passed.</div>` : nothing}
        ${notes.slice(0, MOST_CONFLICTS).map((note) => html`<div class="conflict">Conflict: ${note}</div>`)}
        ${
          notes.length > MOST_CONFLICTS
            ? html`<div class="conflict">and ${notes.length - MOST_CONFLICTS} more</div>`
            : nothing
        }
      </td>
      <td>${binding.layer?.name}</td>
      <td class="count">${history.countOf(binding)}</td>
      <td class="run">
        <button
          aria-label="Run ${titleOf(binding)}"
          ?disabled=${!!blocked}
          @click=${(): void => run(binding)}
        >
          Run
        </button>
      </td>
    </tr>`
  }

  return () => {
    const { bindings, layers } = keymap.getSnapshot()
    if (bindings !== seen) {
      seen = bindings
      all = allStatuses(keymap)
      conflicts = conflictNotes(keymap)
      found = undefined
    }
    const words = query.toLowerCase().split(/\s+/)
    found ??= all.filter((one) => {
      const text = `${textOf(one)} ${conflicts.has(one.binding) ? 'conflicts' : ''}`
      return words.every((word) => text.includes(word))
    })
    const shown = found.slice(0, MOST_ROWS)
    return html`<div class="layers scroll" tabindex="0" role="group" aria-label="Layers">
        <h3>Layers, first in line on top</h3>
        ${guard([layers], () => drawLayers(layers))}
      </div>
      <div class="table">
        <div class="bar">
          <input
            type="search"
            aria-label="Search bindings"
            placeholder="Search bindings"
            @input=${search}
          />
          <span class="muted"
            >${found.length} of ${all.length} · ${conflicts.size} in conflict</span
          >
        </div>
        <div class="scroll">
          <table>
            <thead>
              <tr>
                <th>Keys</th>
                <th>Binding</th>
                <th>Layer</th>
                <th class="count">Fired</th>
                <th><span class="unseen">Run</span></th>
              </tr>
            </thead>
            <tbody>
              ${shown.map((one) => guard([one, history.countOf(one.binding), one.binding === declined], () => drawRow(one)))}
            </tbody>
          </table>
          ${
            found.length > shown.length
              ? html`<p class="empty">
                  ${found.length - shown.length} more. Search to narrow the list.
                </p>`
              : found.length
                ? nothing
                : html`<p class="empty">No bindings${all.length ? ' match' : ' yet'}.</p>`
          }
        </div>
      </div>`
  }
}
