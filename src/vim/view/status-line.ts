import { member } from '../../keymap/plugin-host'
import type { VimSnapshot } from '../vim'
import { createBeside } from './dom'

/** Shows a Vim's mode, prompt, messages and pending keys. */
export interface StatusLine {
  /** With no snapshot it is hidden, since Vim does not have the keys. */
  draw(snapshot: VimSnapshot | undefined): void
  /** Shows the text that an input method is composing at the prompt's caret. */
  compose(text: string): void
  remove(): void
}

const theme = (name: string, fallback: string): string => `var(--keychart-vim-${name}, ${fallback})`

// Styles are set on the elements, since a style sheet belongs to one document and a strict content
// security policy forbids a <style>. A page's `::part()` rules still win over them.
const STYLES = {
  bar: `display: flex; align-items: baseline; gap: 1.5ch; box-sizing: border-box; min-height: 1.75em; padding: 0.125em 1ch;
    font: ${theme('font', '12px ui-monospace, SFMono-Regular, Menlo, Consolas, monospace')}; line-height: 1.5;
    direction: ltr; text-align: left; color: ${theme('color', 'inherit')};
    background: ${theme('background', 'color-mix(in srgb, currentColor 8%, transparent)')}`,
  mode: `flex: none; font-weight: 600; text-transform: uppercase; color: ${theme('accent', 'inherit')}`,
  prompt: 'min-width: 0; white-space: pre-wrap; overflow-wrap: anywhere',
  composition: 'text-decoration: underline',
  caret: 'margin-right: -2px; border-left: 2px solid',
  message:
    'min-width: 0; max-height: 12em; overflow: hidden; white-space: pre-wrap; overflow-wrap: anywhere',
  pending: 'flex: none; margin-left: auto; white-space: pre',
}
// Mixed with the text's own colour, the red is dark on a light field and light on a dark one.
const ERROR_COLOR = theme('error', 'color-mix(in srgb, #f0281e 62%, currentColor)')

export function createStatusLine(container: HTMLElement): StatusLine {
  const host = createBeside(container, 'keychart-vim-status')
  const createText = member(host.ownerDocument, 'createTextNode')
  function add(parent: ParentNode, name: keyof typeof STYLES): HTMLElement {
    const element = createBeside(host, 'span', STYLES[name])
    element.setAttribute('part', name)
    parent.append(element)
    return element
  }
  const bar = add(host.attachShadow({ mode: 'open' }), 'bar')
  const [mode, prompt, message, pending] = [
    add(bar, 'mode'),
    add(bar, 'prompt'),
    add(bar, 'message'),
    add(bar, 'pending'),
  ]
  const [label, before, after] = [createText(''), createText(''), createText('')]
  prompt.append(label, before)
  const [composition, caret] = [add(prompt, 'composition'), add(prompt, 'caret')]
  prompt.append(after)
  // The focus stays in the editor, so a screen reader learns of all this through live regions.
  for (const region of [mode, prompt, message]) region.setAttribute('role', 'status')
  pending.setAttribute('aria-hidden', 'true')
  container.append(host)
  let drawn: VimSnapshot | undefined | null = null

  // Text that is set again is announced again, even if it is the same.
  const write = (node: Node, text = ''): void =>
    void (node.textContent !== text && (node.textContent = text))
  /** An empty live region takes no room, but stays in the page so that its next text is announced. */
  const collapse = (region: HTMLElement): void =>
    void (region.style.position = region.textContent ? '' : 'absolute')

  return {
    remove: () => host.remove(),
    compose: (text) => write(composition, drawn?.prompt ? text : ''),
    draw(snapshot): void {
      if (snapshot === drawn) return
      drawn = snapshot
      host.style.display = snapshot ? 'block' : 'none'
      if (!snapshot) return
      const { prompt: line, error, recording } = snapshot
      // To a user, waiting for a motion is part of normal mode, and the pending keys show it.
      const name = snapshot.mode === 'operator-pending' ? 'normal' : snapshot.mode
      host.dataset.mode = name
      write(mode, line ? '' : name.replace('-', ' '))
      write(label, line?.label)
      write(before, line?.text.slice(0, line.cursor))
      write(after, line?.text.slice(line.cursor))
      caret.hidden = !line
      write(
        message,
        error ?? snapshot.message ?? (recording && !line ? `recording @${recording}` : ''),
      )
      message.style.color = error ? ERROR_COLOR : ''
      message.setAttribute('part', error ? 'message error' : 'message')
      write(pending, snapshot.pending)
      for (const region of [mode, prompt, message]) collapse(region)
    },
  }
}
