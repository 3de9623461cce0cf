import { html, type TemplateResult } from 'lit/html.js'

/** A shortcut in canonical form, which is what a developer writes, with one cap for each step. */
export const keyCaps = (shortcut: string): TemplateResult =>
  html`<span class="caps">${shortcut.split(' ').map((step) => html`<kbd>${step}</kbd>`)}</span>`
