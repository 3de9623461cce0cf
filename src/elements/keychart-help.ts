import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit'
import { groupBy } from '../extension/group-by'
import { liveKeysBehind } from '../extension/reach'
import type { Binding, KeymapSnapshot } from '../index'
import { helpStyles } from './help-styles'
import { dialogStyles, ModalElement, type ToggleCommand } from './shared/modal-element'
import { controls, icon, theme } from './shared/styles'

interface Line {
  readonly name: string | undefined
  readonly group: string | undefined
  readonly keys: readonly string[]
}

/**
 * A sheet of the shortcuts that are live, which `?` opens. Its children are shown at the end.
 * Its own command is `keychart.help`.
 * @fires toggle when it has opened or closed.
 */
export class KeychartHelp extends ModalElement {
  static override styles: CSSResultGroup = [theme, controls, dialogStyles, helpStyles]

  protected override get command(): ToggleCommand {
    return { id: 'keychart.help', defaultKeys: '?', description: this.localizer.message('title') }
  }

  protected override watchedState(snapshot: KeymapSnapshot): readonly unknown[] {
    return this.open ? [...super.watchedState(snapshot), snapshot.bindings] : []
  }

  protected override render(): unknown {
    const { message } = this.localizer
    return html`<dialog part="dialog" aria-labelledby="title">
      <div class="head">
        <h2 id="title" part="title">${message('title')}</h2>
        <button class="icon" part="button" aria-label=${message('close')} data-close>
          ${icon('close')}
        </button>
      </div>
      <div class="body" role="group" aria-labelledby="title" tabindex="0" autofocus>
        ${this.open ? this.#groups() : nothing}<slot></slot>
      </div>
    </dialog>`
  }

  #groups(): TemplateResult {
    const { message, keyCaps } = this.localizer
    const lines = this.keymap ? listLines(liveKeysBehind(this.keymap, this.layer)) : []
    if (!lines.length) return html`<p class="muted">${message('noShortcuts')}</p>`
    const groups = [...groupBy(lines, ({ group }) => group || '')].sort(([a], [b]) => +!a - +!b)
    return html`<div class="groups">
      ${groups.map(
        ([group, members]) =>
          html`<div class="group" part="group">
            ${group || groups.length > 1 ? html`<h3 part="heading">${group || message('otherGroup')}</h3>` : nothing}
            <dl>
              ${members.map(
                ({ name, keys }) =>
                  html`<div part="row">
                    <dt part="description">${name}</dt>
                    <dd>${keyCaps(keys)}</dd>
                  </div>`,
              )}
            </dl>
          </div>`,
      )}
    </div>`
  }
}

/** One line for each command, and for each other binding that has a description. */
function listLines(live: ReadonlyMap<Binding, readonly string[]>): Line[] {
  return [...groupBy(live.keys(), (binding) => binding.id ?? binding).values()]
    .map((bindings) => ({
      name: bindings.find(({ description }) => description)?.description ?? bindings[0]!.id,
      group: bindings.find(({ group }) => group)?.group,
      keys: bindings.flatMap((binding) => live.get(binding)!),
    }))
    .filter(({ name, keys }) => name && keys.length)
}
