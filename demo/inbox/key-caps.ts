import { formatShortcut, type Keymap } from 'keychart'
import { html, nothing, type TemplateResult } from 'lit'

/** A command's first shortcut, as the user has it now. */
export function keyCaps(keymap: Keymap, id: string): TemplateResult | typeof nothing {
  const keys = keymap.bindings({ id })[0]?.keys[0]
  return keys ? html`<kbd>${formatShortcut(keys)}</kbd>` : nothing
}
