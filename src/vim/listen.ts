/** Adds listeners to a target, and gives the function that removes them. */
export function listen(
  target: EventTarget | undefined,
  listeners: {
    readonly [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void
  },
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][]
  for (const [type, listener] of entries) target?.addEventListener(type, listener)
  return () => entries.forEach(([type, listener]) => target?.removeEventListener(type, listener))
}
