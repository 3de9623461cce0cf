import { css, type PropertyDeclarations, type PropertyValues } from 'lit'
import type { Binding, Keymap, Keys, Layer } from '../../index'
import { focusPath, freeLayerName, hostOf } from '../../keymap/plugin-host'
import { recordDialog, type RecordedDialog } from '../../palette/recorded-dialog'
import { saveFocus } from '../../palette/saved-focus'
import { isolateDialog, swallowKey } from './isolate-dialog'
import { KeymapElement } from './keymap-element'
import { focusWindow, otherPageOf } from './other-windows'

// Ahead of all the app's layers, as the dialog is on top of the whole page.
const PRIORITY = 1e9

/** The elements whose command is bound. */
const boundElements = new Set<ModalElement>()
const openElements = new Set<ModalElement>()

/** The command that opens and closes a modal element. */
export interface ToggleCommand {
  readonly id: string
  readonly defaultKeys: string
  readonly description: string
}

export const dialogStyles = css`
  :host {
    display: contents;
  }
  dialog {
    max-width: none;
    padding: 0;
    border: 1px solid var(--_line);
    border-radius: calc(var(--_radius) * 1.75);
    background: var(--_surface);
    color: var(--_text);
    box-shadow: 0 20px 60px #0004;
    /* Radix switches pointer events off on the body while one of its modals is open. */
    pointer-events: auto;
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  dialog::backdrop {
    background: #0a0a1466;
    pointer-events: auto;
  }
`

/**
 * The base of the help sheet and the palette: an element that renders one modal `<dialog>`, has a
 * command that toggles it, and hides the page's shortcuts while it is open.
 */
export abstract class ModalElement extends KeymapElement {
  static override properties: PropertyDeclarations = {
    open: { type: Boolean, reflect: true },
    keys: {},
    group: {},
  }

  /** Whether it shows. */
  declare open: boolean
  /** The keys of its command, in place of the default. With `''` it binds none. */
  declare keys: Keys | null | undefined
  /** The group that its command is listed under. */
  declare group: string | undefined

  #binding: Binding | undefined
  #layer: Layer | undefined
  #recorded: RecordedDialog | undefined
  /** Set if a key in another window has opened the dialog. */
  #openedFrom: Document | undefined
  /** Set while the dialog is shown. */
  #hide: (() => void) | undefined

  constructor() {
    super()
    this.open = false
  }

  protected abstract get command(): ToggleCommand

  /** The exclusive layer that hides the page's shortcuts while the dialog is open. */
  protected get layer(): Layer | undefined {
    return this.#layer
  }

  /** The document that the user was in when the dialog opened. */
  protected get usersPage(): Document {
    return this.#openedFrom ?? this.ownerDocument
  }

  /** Called before the layer and the dialog are added, while the page still has the focus. */
  protected willOpen?(keymap: Keymap): void

  /** A click in the dialog. Listeners in the template get none: see `isolateDialog`. */
  protected handleClick(target: Element): void {
    if (target.matches('dialog') || target.closest('[data-close]')) this.open = false
  }

  /** A key in the dialog. Returns true if it has used the key. */
  protected handleKeydown(event: KeyboardEvent): boolean {
    // The layer binds Escape too, but the keymap may be paused, or listen to another window.
    if (event.key === 'Escape') this.open = false
    return event.key === 'Escape'
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.#unbind()
    // A modal dialog that is moved would come back as a non-modal one.
    this.open = false
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { keymap } = this
    if (changed.has('keymap') || changed.has('keys')) this.#unbind()
    if (!keymap || !this.isInPage || hostOf(keymap).isDisposed()) return
    hostOf(keymap).effects.guard(() => this.#bind(keymap))
    if (!!this.open !== !!this.#layer) this.#recorded?.note(!!this.open)
    if (!this.open) this.#removeLayer()
    else if (!this.#layer) this.#addLayer(keymap)
    // An app's `activate({ only: true })` deactivates every other layer, this one too.
    else if (!this.#layer.active) this.#layer.activate()
  }

  protected override firstUpdated(): void {
    const dialog = this.renderRoot.querySelector('dialog')!
    // The browser closes a dialog by itself on Android's back gesture. The event comes a task
    // late, when the element may be open again.
    dialog.addEventListener('close', () => {
      if (!dialog.open && this.#hide && !this.isUpdatePending) this.open = false
    })
  }

  protected override updated(): void {
    const dialog = this.renderRoot.querySelector('dialog')!
    const open = !!this.open && this.isInPage
    if (!!this.#hide === open) return
    this.#hide?.()
    this.#hide = open ? this.#show(dialog) : undefined
    this.dispatchEvent(new Event('toggle'))
  }

  /** Shows the dialog, and returns the function that hides it. */
  #show(dialog: HTMLDialogElement): () => void {
    const focus = saveFocus(this.ownerDocument)
    // jsdom, where apps run their tests, has the element without its methods.
    const show = (): unknown => (dialog.showModal ? dialog.showModal() : (dialog.open = true))
    const endIsolation = isolateDialog(dialog, show, {
      click: (target) => this.handleClick(target),
      keydown: (event) => this.handleKeydown(event),
    })
    if (this.#openedFrom) focusWindow(this.ownerDocument)
    return () => {
      const hadFocus = focusPath(this.ownerDocument).includes(dialog)
      if (dialog.close) dialog.close()
      else dialog.open = false
      endIsolation()
      // The browser returns the focus too, but after a click in the dialog it loses the caret.
      if (hadFocus) focus.restore()
      if (hadFocus && this.#openedFrom) focusWindow(this.#openedFrom)
      this.#openedFrom = undefined
    }
  }

  #bind(keymap: Keymap): void {
    const { id, defaultKeys, description } = this.command
    this.#recorded ??= recordDialog(hostOf(keymap), id, (open) => {
      this.open = open
      // The command that a palette runs next needs the focus back in the page.
      this.performUpdate()
    })
    const keys = this.keys ?? defaultKeys
    if (!keys) return
    this.#binding ??= keymap.bind(keys as string, (event) => this.#toggle(event), {
      id,
      global: true,
      inDialogs: true,
      repeat: false,
      onConflict: 'allow',
    })
    this.#binding.update({ description, group: this.group })
    boundElements.add(this)
  }

  /** Where several windows have this element on one keymap, a key toggles that of its own window. */
  #toggle(event: KeyboardEvent): void {
    const page = otherPageOf(event, this.ownerDocument)
    const isTwin = ({ ownerDocument, keymap, command, keys }: ModalElement): boolean =>
      ownerDocument === page &&
      keymap === this.keymap &&
      command.id === this.command.id &&
      String(keys ?? command.defaultKeys) === String(this.keys ?? command.defaultKeys)
    const twin = this.open ? undefined : [...boundElements].find(isTwin)
    if (twin) return twin.#toggle(event)
    if (!this.open) this.#openedFrom = page
    this.open = !this.open
  }

  #addLayer(keymap: Keymap): void {
    const { id } = this.command
    // The palette replaces an open help sheet, whose layer would hide all commands from it.
    for (const other of openElements)
      if (other.keymap === keymap && other.command.id !== id) {
        other.open = false
        other.performUpdate()
      }
    this.willOpen?.(keymap)
    openElements.add(this)
    this.#layer = keymap.layer(freeLayerName(hostOf(keymap), id.replace('.', '-')), {
      exclusive: true,
      priority: PRIORITY,
    })
    const close = (event: KeyboardEvent): void => {
      this.open = false
      swallowKey(event)
    }
    // Escape is taken at once and stopped, or it would also close a dialog beneath this one.
    this.#layer.bind('Escape', close, {
      capture: true,
      preventDefault: true,
      stopPropagation: true,
      inInputs: true,
      inDialogs: true,
      onConflict: 'allow',
    })
  }

  #removeLayer(): void {
    openElements.delete(this)
    this.#layer?.dispose()
    this.#layer = undefined
  }

  #unbind(): void {
    boundElements.delete(this)
    this.#removeLayer()
    this.#binding?.unbind()
    this.#recorded?.dispose()
    this.#binding = this.#recorded = undefined
  }
}
