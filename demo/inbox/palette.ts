import type { Keymap } from 'keychart'
import { html, render } from 'lit'
import { bindCommands, COMMANDS } from './commands'
import { keyCaps } from './key-caps'
import { createModal } from './modal'

// Peeking lasts as long as a key is held, so it means nothing here.
const OFFERED = Object.entries({
  ...COMMANDS,
  'keychart.help': { description: 'Keyboard shortcuts' },
}).filter(([id]) => id !== 'palette' && id !== 'peek')

/** Finds a command by name, and calls it with `keymap.run`. Gives the function that opens it. */
export function createPalette(keymap: Keymap, dialog: HTMLDialogElement): () => void {
  const modal = createModal(keymap, dialog)
  const input = dialog.querySelector('input')!
  const list = dialog.querySelector<HTMLElement>('[role=listbox]')!
  let index = 0

  const found = (): typeof OFFERED =>
    OFFERED.filter(([, { description }]) =>
      description.toLowerCase().includes(input.value.trim().toLowerCase()),
    )

  function choose(id: string | undefined): void {
    if (!id) return
    // The page's commands are hidden until the layer is off.
    modal.close()
    keymap.run(id)
  }

  function select(to: number): void {
    const commands = found()
    index = (to + commands.length) % commands.length
    const options = commands.map(
      ([id, { description }], at) =>
        html`<div
          id="command-${at}"
          role="option"
          aria-selected=${at === index}
          @click=${(): void => choose(id)}
        >
          <span>${description}</span> ${keyCaps(keymap, id)}
        </div>`,
    )
    render(options, list)
    list.classList.toggle('empty', !commands.length)
    input.setAttribute('aria-activedescendant', commands.length ? `command-${index}` : '')
    list.children[index]?.scrollIntoView({ block: 'nearest' })
  }

  input.addEventListener('input', () => select(0))
  bindCommands(modal.layer, { palette: modal.close })
  modal.layer.bind(
    {
      ArrowDown: () => select(index + 1),
      ArrowUp: () => select(index - 1),
      Enter: () => choose(found()[index]?.[0]),
    },
    { target: input },
  )
  return () => {
    input.value = ''
    modal.open()
    select(0)
  }
}
