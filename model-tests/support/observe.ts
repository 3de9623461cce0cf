import { stage } from '../../test/support/stage'

/**
 * A stage on which `look()` gives all that an app could see of the last step: the handlers that
 * ran, the keydowns that were prevented, the keys that are held, and any errors.
 */
export function observe(options) {
  const target = globalThis.window ?? new EventTarget()
  const keydowns = []
  const note = (event) => keydowns.push(event)
  // This listener comes before the keymap's, which may stop an event.
  target.addEventListener('keydown', note, true)
  const parts = stage({ target: globalThis.document ?? target, ...options })
  const { keymap, log, errors } = parts
  return {
    ...parts,
    target,
    look: () => ({
      effects: [...log.splice(0), ...errors.splice(0)],
      prevented: keydowns.splice(0).flatMap((event) => (event.defaultPrevented ? event.key : [])),
      held: keymap.heldKeys().toSorted(),
    }),
    close() {
      keymap.dispose()
      target.removeEventListener('keydown', note, true)
    },
  }
}
