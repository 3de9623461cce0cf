import { member } from '../../keymap/plugin-host'
import { standsAlone } from '../graphemes'
import { hasFocus } from './dom'

// After `setRangeText` the browser lays out all of a textarea's text again, and after `execCommand`
// only the changed lines. But `execCommand` is slow for a long insertion.
const LARGE_TEXT = 20_000
const SMALL_EDIT = 1_000

/** The editing command that deletes a range without selecting it, if it is one character beside the caret. */
function deletionAtCaret(
  { value, selectionStart, selectionEnd }: HTMLTextAreaElement,
  from: number,
  to: number,
): string | undefined {
  // Browsers differ on how much of an accented letter or an emoji such a command takes.
  const isPlain =
    to - from === 1 && [from - 1, from, to].every((at) => standsAlone(value.charAt(at)))
  if (!isPlain || selectionStart !== selectionEnd) return undefined
  return selectionStart === from ? 'forwardDelete' : selectionStart === to ? 'delete' : undefined
}

/**
 * Has the browser make a small edit to a large text, which sends its own `input` event. Returns
 * false if it has not.
 */
export function typeOver(
  field: HTMLTextAreaElement,
  from: number,
  to: number,
  text: string,
): boolean {
  const execCommand = member(field.ownerDocument, 'execCommand')
  const size = to - from + text.length
  const pays = size > 0 && size < SMALL_EDIT && field.textLength > LARGE_TEXT
  if (!pays || !hasFocus(field) || field.maxLength >= 0 || !execCommand) return false
  // WebKit announces the command as typing, which outside insert mode would be taken for keys.
  const hide = (event: Event): void => event.stopImmediatePropagation()
  field.addEventListener('beforeinput', hide, true)
  try {
    // While Chromium handles a key, each new selection costs it a pass over the whole text.
    const command = text ? undefined : deletionAtCaret(field, from, to)
    if (command) return execCommand(command)
    if (field.selectionStart !== from || field.selectionEnd !== to)
      field.setSelectionRange(from, to)
    return execCommand(text ? 'insertText' : 'delete', false, text)
  } finally {
    field.removeEventListener('beforeinput', hide, true)
  }
}
