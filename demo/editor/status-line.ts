import type { Vim } from 'keychart/vim'

/** Shows a Vim's mode, its messages and its pending keys. */
export function mountStatusLine(line: HTMLElement, vim: Vim): void {
  const part = (className: string): HTMLElement =>
    line.appendChild(Object.assign(document.createElement('span'), { className }))
  const [mode, message, pending] = [part('mode'), part('message'), part('pending')]
  mode.role = message.role = 'status'

  function draw(): void {
    // Waiting for a motion is part of normal mode to a user, and the pending keys show it.
    const shown = vim.mode === 'operator-pending' ? 'normal' : vim.mode
    if (line.dataset.mode !== shown) mode.textContent = shown.replace('-', ' ')
    line.dataset.mode = shown
    message.textContent = vim.error ?? (vim.recording ? `recording @${vim.recording}` : '')
    pending.textContent = vim.pending
  }
  vim.subscribe(draw)
  draw()
}
