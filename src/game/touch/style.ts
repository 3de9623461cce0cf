// `:where` has no specificity, so any rule of the page's wins.
const LOOK = `
:where(.keychart-touch) {
  color: var(--keychart-touch-color, #fff);
  font: 600 20px/1 system-ui, sans-serif;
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

// It comes after the look, to outrank its corners. Drawn or not, a round area takes no touch in them.
const LAYOUT = `
:where(.keychart-touch) { inset: 0; overflow: hidden; -webkit-user-select: none; user-select: none; }
:where(.keychart-touch > .keychart-touch-button) { width: 64px; height: 64px; }
:where(.keychart-touch-button, .keychart-touch-stick, .keychart-touch-base) { display: grid; place-items: center; }
:where(.keychart-touch-keypad) { display: grid; grid-auto-columns: minmax(48px, 1fr); grid-auto-rows: minmax(48px, 1fr); }
:where(.keychart-touch [data-shape='round']) { border-radius: 50%; }
:where(.keychart-touch-knob) { width: 45%; height: 45%; }`

/** Styles the controls in `overlay`, which is in place. Gives the undo. */
export function addStyle(overlay: HTMLElement, draw: boolean): () => void {
  const look = draw ? LOOK.replaceAll(':where(', ':where([data-draw], [data-draw] *):where(') : ''
  const text = look + LAYOUT
  const root = overlay.getRootNode() as Partial<DocumentOrShadowRoot>
  const view = overlay.ownerDocument.defaultView
  overlay.toggleAttribute('data-draw', draw)
  if (!root.adoptedStyleSheets || !view) {
    overlay.append(
      Object.assign(overlay.ownerDocument.createElement('style'), { textContent: text }),
    )
    return () => {}
  }
  // A content security policy may forbid a style element, but not this.
  const sheet = new view.CSSStyleSheet()
  sheet.replaceSync(text)
  root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets]
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets!.filter((other) => other !== sheet)
  }
}
