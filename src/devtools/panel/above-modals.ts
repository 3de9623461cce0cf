/** Gives a function that lifts the panel above the backdrop of a modal dialog, while one is open. */
export function aboveModals(host: HTMLElement): () => void {
  let under = 0
  return () => {
    if (!host.showPopover || !host.isConnected || !host.hasAttribute('dock')) return
    const { length } = host.ownerDocument.querySelectorAll('dialog:modal')
    if (length === under) return
    under = length
    // The top layer is in the order of arrival, and losing the attribute takes the panel out of it.
    host.popover = null
    if (!length) return
    host.popover = 'manual'
    host.showPopover()
  }
}
