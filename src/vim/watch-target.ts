import { innerTarget, isPassword, matches } from '../keymap/plugin-host'
import { listen } from './listen'

export const isEditable = (element: unknown): boolean =>
  matches(element, 'textarea, input, [contenteditable]')

/** Whether an event went to a secret field, whose keys no macro or `.` may keep. */
export const isSecret = (event: Event): boolean => isPassword(innerTarget(event))

/** What happens in the target, besides keys, that Vim must know of and a replay must repeat. */
export type TargetEvent =
  /** Text that came with no key of its own: from a dead key, an IME, an on-screen keyboard or a paste. */
  { readonly type: 'text'; readonly text: string } | { readonly type: 'click' | 'blur' }

interface Watcher {
  /** Whether Vim is in charge of the element that an event went to. */
  isLive(event: Event): boolean
  /** Whether text is the browser's to insert, as it is in insert mode. */
  browserTypes(): boolean
  hasPrompt(): boolean
  report(event: TargetEvent): void
}

export function watchTarget(target: EventTarget | undefined, watcher: Watcher): () => void {
  const { isLive, report } = watcher
  let pressed: string | undefined
  // In the capture phase, so that an editor with a paste handler of its own does not come first.
  const stopPastes = listen(
    target,
    {
      paste(event) {
        if (!watcher.hasPrompt() || !isLive(event)) return
        event.preventDefault()
        event.stopImmediatePropagation()
        const text = event.clipboardData?.getData('text/plain') ?? ''
        // A pasted line break or control character must not run the command line.
        report({ type: 'text', text: text.replace(/[\r\n]+$/, '').replace(/\p{Cc}+/gu, ' ') })
      },
    },
    true,
  )
  const stopOthers = listen(target, {
    keydown: (event) => (pressed = event.key),
    keyup: () => (pressed = undefined),
    beforeinput(event) {
      const { inputType, data } = event
      if (!isLive(event)) return
      // At a prompt, the browser's own keys for cutting and undoing are not meant for the text.
      if (watcher.hasPrompt() && /^(?:delete|history)/.test(inputType)) event.preventDefault()
      if (inputType !== 'insertText' || !data || data === pressed) return
      if (!watcher.browserTypes()) event.preventDefault()
      report({ type: 'text', text: data })
    },
    compositionend(event) {
      if (event.data && isLive(event)) report({ type: 'text', text: event.data })
    },
    click: (event) => isLive(event) && report({ type: 'click' }),
    focusout: () => report({ type: 'blur' }),
  })
  return () => {
    stopPastes()
    stopOthers()
  }
}
