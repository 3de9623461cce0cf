import { on } from '../keymap/plugin-host'

/** Adds listeners to a target, and gives the function that removes them. */
export function listen(
  target: EventTarget | undefined,
  listeners: {
    readonly [Type in keyof HTMLElementEventMap]?: (event: HTMLElementEventMap[Type]) => void
  },
  capture = false,
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][]
  const undos = entries.map(([type, listener]) => on(target, type, listener, { capture }))
  return () => undos.forEach((undo) => undo())
}
