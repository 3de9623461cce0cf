/** Scrolls a chart that is larger than its room to the live state. The page itself stays put. */
export function revealActive(canvas: Element): void {
  const state = canvas.querySelector('.leaf.active')?.getBoundingClientRect()
  if (!state) return
  const room = canvas.getBoundingClientRect()
  if (state.left < room.left || state.right > room.right)
    canvas.scrollLeft += (state.left + state.right - room.left - room.right) / 2
  if (state.top < room.top || state.bottom > room.bottom)
    canvas.scrollTop += (state.top + state.bottom - room.top - room.bottom) / 2
}
