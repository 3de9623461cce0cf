import { css, nothing, type CSSResultGroup, type PropertyDeclarations } from 'lit'
import type { KeymapSnapshot, Keys } from '../index'
import { hostOf, labelKeys } from '../keymap/plugin-host'
import { KeymapElement } from './shared/keymap-element'
import { theme } from './shared/styles'

/**
 * Key caps for a shortcut, or for the keys that a command has now.
 * @example <keychart-keys keys="Mod+K"></keychart-keys>
 */
export class KeychartKeys extends KeymapElement {
  static override properties: PropertyDeclarations = { keys: {}, command: {} }
  static override styles: CSSResultGroup = [
    theme,
    css`
      :host {
        display: inline-block;
      }
    `,
  ]

  /** A shortcut, or several alternatives. Text that is no shortcut is shown as it is. */
  declare keys: Keys | null | undefined
  /** In place of `keys`: the id of a command of `keymap`. Keys that are switched off are left out. */
  declare command: string | null | undefined

  protected override watchedState(snapshot: KeymapSnapshot): readonly unknown[] {
    return [...super.watchedState(snapshot), String(this.#shown())]
  }

  protected override render(): unknown {
    const keys = this.#shown()
    return keys ? this.localizer.keyCaps(keys) : nothing
  }

  #shown(): Keys | null | undefined {
    const { command: id, keymap } = this
    return id && keymap ? labelKeys(hostOf(keymap), id) : this.keys
  }
}
