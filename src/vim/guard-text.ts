// Outside insert and replace mode, a key that Vim has no use for goes on to the editor and the
// browser, which may search, copy or zoom with it. They must not edit with it.
import { listen } from './listen'
import type { EditorLink } from './text/editor-link'

/** Keeps keys from editing the text. */
export interface TextGuard {
  /** Refuses the edits of a keydown that Vim has passed on. The app's bindings may still edit. */
  refuse(event: KeyboardEvent): void
  dispose(): void
}

interface Parts {
  readonly element: HTMLElement | undefined
  readonly link: EditorLink
  /** The editor edits in key listeners of its own. A textarea has none. */
  readonly hasKeyListeners: boolean
  /** Whether the present mode lets an event edit, as it does when a binding has entered insert mode. */
  readonly allows: (event: Event) => boolean
}

export function guardText({ element, link, hasKeyListeners, allows }: Parts): TextGuard {
  /** The keydown that must not edit, until its key is released. */
  let refused: KeyboardEvent | undefined
  let stopWaiting: (() => void) | undefined

  function revert(): void {
    if (!stopWaiting) return
    stopWaiting()
    stopWaiting = undefined
    link.revertEdits()
  }

  function release(): void {
    revert()
    refused = undefined
  }

  /**
   * Starts to collect the edits that the editor's own keydown listeners make, to take them back. The
   * keymap has run the app's bindings before this, so their edits stay.
   */
  function keydown(event: KeyboardEvent): void {
    if (event !== refused) return release()
    if (!hasKeyListeners || event.isComposing || allows(event)) return
    revert()
    link.collectEdits()
    // Added only now, so that it is the last listener of the element.
    stopWaiting = listen(element, { keydown: revert })
  }

  /** Prevents the browser's edit for a refused key. An edit during the keydown itself is a script's, and stays. */
  function prevent(event: Event): void {
    if (!refused || refused.eventPhase || refused.defaultPrevented || allows(event)) return
    event.preventDefault()
    // An editor cuts and pastes in listeners of its own.
    if (event.type !== 'beforeinput') event.stopImmediatePropagation()
  }

  const stop = listen(
    element,
    {
      keydown,
      beforeinput: prevent,
      cut: prevent,
      paste: prevent,
      keyup: release,
      pointerdown: release,
      focusout: () => (refused = undefined),
    },
    true,
  )
  return {
    refuse: (event) => (refused = event),
    dispose(): void {
      stopWaiting?.()
      stop()
    },
  }
}
