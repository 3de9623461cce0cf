import type { Keymap, Layer } from 'keychart'

export interface Modal {
  readonly layer: Layer
  open(): void
  close(): void
}

/** A dialog whose layer hides the page's shortcuts while it is open. */
export function createModal(keymap: Keymap, dialog: HTMLDialogElement): Modal {
  const layer = keymap.layer(dialog.id, { exclusive: true, active: false })
  const close = (): void => {
    dialog.close()
    layer.deactivate()
  }
  layer.bind('Escape', close)
  // The event comes a task late, when the dialog may be open again.
  dialog.addEventListener('close', () => dialog.open || layer.deactivate())
  return {
    layer,
    close,
    open(): void {
      dialog.showModal()
      layer.activate()
    },
  }
}
