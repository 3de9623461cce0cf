import { formatShortcut, validateShortcut, type Keymap, type KeymapSnapshot } from 'keychart'
import { html, render } from 'lit'

// Any key can be held, also one that no shortcut can name.
const label = (key: string): string => (validateShortcut(key).valid ? formatShortcut(key) : key)

/** Keeps a line up to date with the keys that are held, and the steps of a pending sequence. */
export function showKeys(keymap: Keymap, line: HTMLElement): void {
  const caps = (keys: readonly string[]): unknown =>
    keys.length ? keys.map((key) => html`<kbd>${label(key)}</kbd>`) : 'none'
  const draw = ({ heldKeys, pending }: KeymapSnapshot): void =>
    void render(
      html`<span>Held <span id="held">${caps(heldKeys)}</span></span>
        <span>Pending <span id="pending">${caps(pending?.steps ?? [])}</span></span>`,
      line,
    )
  keymap.subscribe(draw)
  draw(keymap.getSnapshot())
}
