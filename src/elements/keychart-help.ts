import {
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit'
import { freeLayerName } from '../extension/components'
import { groupBy } from '../extension/group-by'
import { callGuarded, isDisposed } from '../extension/host'
import { liveKeysBehind } from '../extension/reach'
import type { Binding, Keymap, KeymapSnapshot, Keys, Layer } from '../index'
import { helpStyles } from './help-styles'
import { controls, icon, theme } from './shared/styles'
import { KeymapElement } from './shared/keymap-element'

interface Line {
  readonly name: string | undefined
  readonly group: string | undefined
  readonly keys: readonly string[]
}

// Ahead of any layer of the app's, as the dialog is above all of its page.
const PRIORITY = 1e9

/**
 * A sheet of the shortcuts that are live, which `?` opens. Its children are shown at the end.
 * @fires toggle when it has opened or closed.
 */
export class KeychartHelp extends KeymapElement {
  static override properties: PropertyDeclarations = {
    open: { type: Boolean, reflect: true },
    keys: {},
    group: {},
  }
  static override styles: CSSResultGroup = [theme, controls, helpStyles]

  /** Whether the sheet shows. */
  declare open: boolean
  /** The keys of its command, `keychart.help`. `?` by default. With `''` it binds none. */
  declare keys: Keys | null | undefined
  /** The group that its command is listed under. */
  declare group: string | undefined

  #binding: Binding | undefined
  #layer: Layer | undefined

  constructor() {
    super()
    this.open = false
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.#release()
    // A modal dialog that is moved would come back as a plain one.
    this.open = false
  }

  protected override watchedState(snapshot: KeymapSnapshot): readonly unknown[] {
    return this.open ? [...super.watchedState(snapshot), snapshot.bindings] : []
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { keymap } = this
    if (changed.has('keymap') || changed.has('keys')) this.#release()
    if (!keymap || !this.isConnected || isDisposed(keymap)) return
    callGuarded(keymap, () => this.#bind(keymap))
    if (!this.open) this.#uncover()
    else if (!this.#layer) {
      this.#layer = keymap.layer(freeLayerName(keymap, 'keychart-help'), {
        exclusive: true,
        priority: PRIORITY,
      })
      // Left to the browser, the same Escape would go on to close a dialog beneath the sheet.
      this.#layer.bind('Escape', this.#close, { onConflict: 'allow', preventDefault: true })
    }
    // An app's `activate({ only: true })` deactivates every other layer, this one too.
    else if (!this.#layer.active) this.#layer.activate()
  }

  protected override render(): unknown {
    const { message } = this.localizer
    return html`<dialog
      part="dialog"
      aria-labelledby="title"
      @close=${this.#closed}
      @click=${this.#clicked}
    >
      <div class="head">
        <h2 id="title" part="title">${message('title')}</h2>
        <button class="icon" part="button" aria-label=${message('close')} @click=${this.#close}>
          ${icon('close')}
        </button>
      </div>
      <div class="body" role="group" aria-labelledby="title" tabindex="0" autofocus>
        ${this.open ? this.#groups() : nothing}<slot></slot>
      </div>
    </dialog>`
  }

  protected override updated(): void {
    const dialog = this.renderRoot.querySelector('dialog')!
    const open = !!this.open && this.isConnected
    if (dialog.open === open) return
    // jsdom, where apps run their tests, has the element without its methods.
    if (!dialog.showModal) dialog.open = open
    else if (open) dialog.showModal()
    else dialog.close()
    this.dispatchEvent(new Event('toggle'))
  }

  #bind(keymap: Keymap): void {
    const keys = this.keys ?? '?'
    if (!keys) return
    const label = { description: this.localizer.message('title'), group: this.group }
    this.#binding ??= keymap.bind(keys as string, () => (this.open = !this.open), {
      id: 'keychart.help',
      global: true,
      repeat: false,
      onConflict: 'allow',
    })
    this.#binding.update(label)
  }

  #uncover(): void {
    this.#layer?.dispose()
    this.#layer = undefined
  }

  #release(): void {
    this.#uncover()
    this.#binding?.unbind()
    this.#binding = undefined
  }

  readonly #close = (): void => {
    this.open = false
  }

  #closed({ target }: Event): void {
    // The event comes a task late, when the sheet may be open again.
    if ((target as HTMLDialogElement).open || !this.open || this.isUpdatePending) return
    this.open = false
    this.dispatchEvent(new Event('toggle'))
  }

  #clicked({ target, currentTarget }: Event): void {
    if (target === currentTarget) this.#close()
  }

  #groups(): TemplateResult {
    const { message, keyCaps } = this.localizer
    const lines = this.keymap ? listLines(liveKeysBehind(this.keymap, this.#layer)) : []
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
