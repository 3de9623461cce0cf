import type { Keymap } from 'keychart'
import { html, type TemplateResult } from 'lit'

/** A command's keys, which follow the user's settings. */
export const keyCaps = (keymap: Keymap, id: string): TemplateResult =>
  html`<keychart-keys .keymap=${keymap} command=${id}></keychart-keys>`
