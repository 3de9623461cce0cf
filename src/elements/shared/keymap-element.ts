import { LitElement, type PropertyDeclarations, type PropertyValues } from 'lit'
import type { FormatOptions, Keymap, KeymapSnapshot, Platform } from '../../index'
import { adoptOwnStyles, onWindowClosed } from './other-windows'
import { receiveReactProps } from './react-props'
import type { Messages } from './messages'
import { createLocalizer, type Localizer } from './localizer'

/** The base of all elements. It subscribes to `keymap` while connected, and localizes texts. */
export class KeymapElement extends LitElement {
  static override properties: PropertyDeclarations = {
    keymap: { attribute: false },
    messages: { attribute: false },
    names: { attribute: false },
    platform: {},
  }

  /** The keymap to show. */
  declare keymap: Keymap | null | undefined
  /** Your own texts, in place of `defaultMessages`. */
  declare messages: Messages | undefined
  /** Your own names for keys, as `formatShortcut` takes them. */
  declare names: FormatOptions['names']
  /** Whose key names to show. By default the keymap's platform, or else the detected one. */
  declare platform: Platform | undefined

  #followed: Keymap | undefined
  #unsubscribe: (() => void) | undefined
  #stopWatchingWindow: (() => void) | undefined
  #isWindowClosed = false
  #seen: readonly unknown[] = []
  readonly #localizer = memo(
    (
      messages?: Messages,
      platform?: Platform,
      layout?: FormatOptions['layout'],
      names?: FormatOptions['names'],
    ) => createLocalizer(messages, { platform, layout, names }),
  )

  /** The same object until the language or the keyboard changes. */
  protected get localizer(): Localizer {
    const snapshot = this.keymap?.getSnapshot()
    const platform = this.platform || snapshot?.platform
    const layout = snapshot?.layout.size ? snapshot.layout : undefined
    return this.#localizer(this.messages, platform, layout, this.names)
  }

  /** Whether it is in a page. `isConnected` stays true after its window has been closed. */
  protected get isInPage(): boolean {
    return this.isConnected && !this.#isWindowClosed
  }

  /** The values that the element shows. It renders again when one changes, not on every key. */
  protected watchedState({ platform, layout }: KeymapSnapshot): readonly unknown[] {
    return [platform, layout]
  }

  /** Called at once after each change of the keymap, whether or not the element renders. */
  protected keymapChanged(): void {}

  override connectedCallback(): void {
    super.connectedCallback()
    this.#isWindowClosed = false
    // The browser does not disconnect the elements of a window that closes.
    this.#stopWatchingWindow = onWindowClosed(this.ownerDocument, () => {
      this.#isWindowClosed = true
      this.disconnectedCallback()
    })
    if (!this.hasUpdated && !this.keymap) receiveReactProps(this)
    this.requestUpdate()
  }

  /** The browser calls this when the element has been moved to another document. */
  protected adoptedCallback(): void {
    const { elementStyles } = this.constructor as typeof LitElement
    if (this.shadowRoot) adoptOwnStyles(this.shadowRoot, elementStyles)
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    // Lit would give an element in another window the sheets of this one, which throws.
    if (this.ownerDocument === globalThis.document || !('adoptedStyleSheets' in this.ownerDocument))
      return super.createRenderRoot()
    const { shadowRootOptions } = this.constructor as typeof LitElement
    const root = this.shadowRoot ?? this.attachShadow(shadowRootOptions)
    this.adoptedCallback()
    return root
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.#stopWatchingWindow?.()
    this.#follow(undefined)
  }

  protected override update(changed: PropertyValues): void {
    this.#follow((this.isInPage && this.keymap) || undefined)
    if (this.#followed) this.#seen = this.watchedState(this.#followed.getSnapshot())
    super.update(changed)
  }

  #follow(keymap: Keymap | undefined): void {
    if (keymap === this.#followed) return
    this.#unsubscribe?.()
    this.#followed = keymap
    // An app may bind a thousand commands in a row, and one update serves them all.
    this.#unsubscribe = keymap?.subscribe((snapshot) => {
      this.keymapChanged()
      if (!this.isUpdatePending && !sameItems(this.#seen, this.watchedState(snapshot)))
        this.requestUpdate()
    })
  }
}

const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index])

/** Calls `make` again only when an argument has changed. */
export function memo<A extends unknown[], T>(make: (...args: A) => T): (...args: A) => T {
  let last: { readonly args: A; readonly result: T } | undefined
  return (...args) => {
    if (!last || !sameItems(args, last.args)) last = { args, result: make(...args) }
    return last.result
  }
}
