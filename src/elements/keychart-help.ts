import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit'
import { firingKeys, layersFollowingUser } from '../palette/reach'
import type { Binding, Keymap, KeymapSnapshot } from '../index'
import {
  focusPath,
  groupBy,
  hostOf,
  isBehindDialog,
  locate,
  NO_KEY,
  targetOf,
  whyBindingIsBlocked,
  type BindingData,
  type LayerData,
  type Place,
} from '../keymap/plugin-host'
import { helpStyles } from './help-styles'
import { appText } from './shared/localizer'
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

  /** Where the focus was when the sheet opened. */
  #place: Place | undefined
  /** The bindings that were live then, of the layers that follow the focus or the pointer. */
  #leftBehind = new Set<BindingData>()

  protected override get command(): ToggleCommand {
    return { id: 'keychart.help', defaultKeys: '?', description: this.localizer.message('title') }
  }

  protected override watchedState(snapshot: KeymapSnapshot): readonly unknown[] {
    return this.open ? [...super.watchedState(snapshot), snapshot.bindings] : []
  }

  protected override willOpen(keymap: Keymap): void {
    const host = hostOf(keymap)
    const place = locate(focusPath(this.usersPage), NO_KEY, host.environment.platform)
    // `modal` is a getter. It is read now, before the sheet itself is an open dialog.
    this.#place = { ...place, modal: place.modal }
    const bindingsIn = (layer: LayerData): BindingData[] => [
      ...layer.bindings,
      ...[...layer.children].flatMap(bindingsIn),
    ]
    const bindings = layersFollowingUser(host).flatMap(bindingsIn)
    this.#leftBehind = new Set(bindings.filter((one) => !whyBindingIsBlocked(host.registry, one)))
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

  /** The keys of each binding that could fire if the sheet were not open. */
  #liveKeys(keymap: Keymap): Map<Binding, string[]> {
    const host = hostOf(keymap)
    const { index, exclusiveLayers } = host.registry
    const others = [...exclusiveLayers].filter(({ handle }) => handle !== this.layer)
    const withoutSheet = { index, exclusiveLayers: new Set(others) }
    const isLive = (binding: BindingData): boolean => {
      if (binding.spent || (this.#place && isBehindDialog(binding, this.#place))) return false
      // A target of `null` is an element that is not in the page, such as a closed dialog's.
      if (binding.options.target === null || targetOf(binding) === null) return false
      const reason = whyBindingIsBlocked(withoutSheet, binding)
      return !reason || (reason === 'inactive' && this.#leftBehind.has(binding))
    }
    const live = host.registry.all().filter(isLive)
    return new Map(live.map((binding) => [binding.handle, firingKeys(host, binding)]))
  }

  #groups(): TemplateResult {
    const { message, keyCaps } = this.localizer
    const lines = this.keymap ? listLines(this.#liveKeys(this.keymap)) : []
    if (!lines.length) return html`<p class="muted">${message('noShortcuts')}</p>`
    const groups = [...groupBy(lines, ({ group }) => group || '')].sort(([a], [b]) => +!a - +!b)
    return html`<div class="groups">
      ${groups.map(
        ([group, members]) =>
          html`<div class="group" part="group">
            ${group || groups.length > 1 ? html`<h3 part="heading">${appText(group || message('otherGroup'))}</h3>` : nothing}
            <dl>
              ${members.map(
                ({ name, keys }) =>
                  html`<div part="row">
                    <dt part="description">${appText(name)}</dt>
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
