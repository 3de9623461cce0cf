import { LitElement, type PropertyDeclarations, type PropertyValues } from 'lit'
import type { FormatOptions, Keymap, KeymapSnapshot, Platform } from '../../index'
import { memo, sameItems } from './memo'
import type { Messages } from './messages'
import { createVoice, type Voice } from './voice'

/** What the elements share: a keymap that they follow while they are in a page, and their words. */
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
  #seen: readonly unknown[] = []
  readonly #voice = memo(
    (
      messages?: Messages,
      platform?: Platform,
      layout?: FormatOptions['layout'],
      names?: FormatOptions['names'],
    ) => createVoice(messages, { platform, layout, names }),
  )

  /** The same object until the language or the keyboard changes. */
  protected get voice(): Voice {
    const snapshot = this.keymap?.getSnapshot()
    const platform = this.platform || snapshot?.platform
    const layout = snapshot?.layout.size ? snapshot.layout : undefined
    return this.#voice(this.messages, platform, layout, this.names)
  }

  /** The parts of the keymap's state that are drawn. The rest changes with every key. */
  protected drawnFrom({ platform, layout }: KeymapSnapshot): readonly unknown[] {
    return [platform, layout]
  }

  override connectedCallback(): void {
    super.connectedCallback()
    this.requestUpdate()
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback()
    this.#follow(undefined)
  }

  protected override update(changed: PropertyValues): void {
    this.#follow((this.isConnected && this.keymap) || undefined)
    if (this.#followed) this.#seen = this.drawnFrom(this.#followed.getSnapshot())
    super.update(changed)
  }

  #follow(keymap: Keymap | undefined): void {
    if (keymap === this.#followed) return
    this.#unsubscribe?.()
    this.#followed = keymap
    // An app may bind a thousand commands in a row, and one update serves them all.
    this.#unsubscribe = keymap?.subscribe((snapshot) => {
      if (!this.isUpdatePending && !sameItems(this.#seen, this.drawnFrom(snapshot)))
        this.requestUpdate()
    })
  }
}
