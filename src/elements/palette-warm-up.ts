// The parts of the palette's warm-up that only the element needs. See `warmUpWhenIdle` for the reason.
import { createKeymap } from '../index'
import { member } from '../keymap/plugin-host'
import { startPalette } from '../palette/create-palette'
import { isolateDialog } from './shared/isolate-dialog'

let hasOpenedSpare = false

/**
 * Runs the code that lies between the palette's key and its dialog, once for the page. It uses a spare
 * keymap on an element that is in no page, so neither the app's keymap nor its listeners notice.
 */
export function openSparePalette(page: Document): void {
  if (hasOpenedSpare) return
  hasOpenedSpare = true
  const target = member(page, 'createElement')('dialog')
  const spare = createKeymap({ target })
  startPalette(spare, { keys: 'Control+K', document: page }, false)
  for (const type of ['keydown', 'keyup'])
    target.dispatchEvent(new KeyboardEvent(type, { key: 'k', code: 'KeyK', ctrlKey: true }))
  spare.layer('spare', { exclusive: true }).bind('Escape', () => {}, { capture: true })
  spare.dispose()
  isolateDialog(target, () => {}, { click() {}, keydown: () => false })()
}

/**
 * Lays a closed dialog out, invisibly and only for this call. As a popover it is in the top layer
 * like a modal dialog, but leaves the focus where it is.
 */
export function layOutUnseen(dialog: HTMLDialogElement): void {
  if (!dialog.showPopover || !dialog.isConnected) return
  dialog.popover = 'manual'
  dialog.showPopover()
  dialog.getBoundingClientRect()
  dialog.popover = null
}
