import { member } from '../../keymap/plugin-host'
import { windowOf } from '../dom'

// `:where` has no specificity, so any rule of the page's wins.
const LOOK = `
:where(.keychart-touch) {
  color: var(--keychart-touch-color, #fff);
  font: 600 18px/1 system-ui, sans-serif;
}
:where(.keychart-touch-button:not(.keychart-touch-keypad > :empty), .keychart-touch-base, .keychart-touch-knob) {
  background: var(--keychart-touch-fill, #20223066);
  box-shadow: inset 0 0 0 1.5px var(--keychart-touch-line, #ffffff80);
  border-radius: 12px;
}
:where(.keychart-touch-button[data-pressed]) { border-radius: 12px; }
:where(.keychart-touch-button[data-pressed], [data-pressed] > * > .keychart-touch-knob) {
  background: var(--keychart-touch-pressed, #8c86ffcc);
}
:where(.keychart-touch-stick[data-floating]:not([data-pressed])) { opacity: 0.6; }
@media (forced-colors: active) {
  :where(.keychart-touch-button, .keychart-touch-base, .keychart-touch-knob) { outline: 1px solid; }
  :where(.keychart-touch-button[data-pressed]) { outline-width: 4px; }
}`

// This comes after the look, to override its `border-radius`: drawn or not, a round control must
// take no touch in its corners.
const LAYOUT = `
:where(.keychart-touch) { inset: 0; overflow: hidden; -webkit-user-select: none; user-select: none; }
:where(.keychart-touch[popover]) { width: auto; height: auto; margin: 0; border: 0; padding: 0; background: none; }
:where(.keychart-touch[popover]:not([data-draw])) { color: inherit; }
:where(.keychart-touch-button) { unicode-bidi: plaintext; }
:where(.keychart-touch > .keychart-touch-button) { width: 64px; height: 64px; }
:where(.keychart-touch-button, .keychart-touch-stick, .keychart-touch-base) { display: grid; place-items: center; }
:where(.keychart-touch-keypad) { display: grid; grid-auto-columns: minmax(48px, 1fr); grid-auto-rows: minmax(48px, 1fr); }
:where(.keychart-touch [data-shape='round']) { border-radius: 50%; }
:where(.keychart-touch-knob) { width: 45%; height: 45%; }`

/**
 * Styles the controls. `overlay` must be in its parent already. Returns a function that undoes
 * this.
 */
export function addStyle(overlay: HTMLElement, draw: boolean): () => void {
  const look = draw ? LOOK.replaceAll(':where(', ':where([data-draw], [data-draw] *):where(') : ''
  const text = look + LAYOUT
  const root = overlay.getRootNode() as Document
  const view = windowOf(overlay) as typeof globalThis | undefined
  const sheets = (): CSSStyleSheet[] => member(root, 'adoptedStyleSheets')
  overlay.toggleAttribute('data-draw', draw)
  if (!view || !overlay.isConnected || !sheets()) {
    const style = member(overlay.ownerDocument, 'createElement')('style')
    overlay.append(Object.assign(style, { textContent: text }))
    return () => style.remove()
  }
  // A content security policy may forbid a style element, but not this.
  const sheet = new view.CSSStyleSheet()
  sheet.replaceSync(text)
  sheets().unshift(sheet)
  return () => {
    const at = sheets().indexOf(sheet)
    if (at >= 0) sheets().splice(at, 1)
  }
}
