import { listen } from './listen'

/** What happens in the target, besides keys, that Vim must know of and a replay must repeat. */
export type Happening =
  /** Text that came with no key of its own: from a dead key, an IME or an on-screen keyboard. */
  { readonly type: 'text'; readonly text: string } | { readonly type: 'click' | 'blur' }

export function watchTarget(
  target: EventTarget | undefined,
  isLive: (event: Event) => boolean,
  isInserting: () => boolean,
  report: (happening: Happening) => void,
): () => void {
  let pressed: string | undefined
  return listen(target, {
    keydown: (event) => (pressed = event.key),
    keyup: () => (pressed = undefined),
    beforeinput(event) {
      const { inputType, data } = event
      if (inputType !== 'insertText' || !data || data === pressed || !isLive(event)) return
      if (!isInserting()) event.preventDefault()
      report({ type: 'text', text: data })
    },
    compositionend(event) {
      if (event.data && isLive(event)) report({ type: 'text', text: event.data })
    },
    click: (event) => isLive(event) && report({ type: 'click' }),
    focusout: () => report({ type: 'blur' }),
  })
}
