import { listen } from '../listen'
import type { VimChange, VimEditor, VimSelection } from '../text/editor'
import { detach } from '../text/text'
import { windowOf } from './dom'
import { findChange } from './find-change'
import type { Overlay } from './textarea-overlay'
import { typeOver } from './type-over'

/** A textarea as an editor. It notices a new value even when no event told of it. */
export function textareaEditor(field: HTMLTextAreaElement, overlay: Overlay): VimEditor {
  let value = field.value
  let listener: ((change: VimChange) => void) | undefined
  let isOwnEdit = false
  /** The selection that the browser is about to type over. */
  let typingOver: readonly [number, number] | undefined

  /** The change of an `insertText` event, which is known without comparing the old text with the new. */
  function typedChange(
    next: string,
    { inputType, data }: Partial<InputEvent>,
  ): VimChange | undefined {
    if (!typingOver || inputType !== 'insertText' || !data) return undefined
    const [from, to] = typingOver
    const fits =
      next.length === value.length - (to - from) + data.length && next.startsWith(data, from)
    return fits ? { from, removed: detach(value.slice(from, to)), inserted: data } : undefined
  }

  function catchUp(event?: Event): void {
    const next = field.value
    const change =
      next === value
        ? undefined
        : ((event && typedChange(next, event)) ?? findChange(value, next, field.selectionEnd))
    typingOver = undefined
    value = next
    if (change) listener?.(change)
  }

  function write(from: number, to: number, text: string): void {
    // React watches the `value` setter, and ignores an input event for a value set through it.
    field.setRangeText(text, from, to, 'end')
    value = field.value
    const { InputEvent } = windowOf(field)
    const inputType = text ? 'insertReplacementText' : 'deleteContent'
    field.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType }))
  }

  return {
    element: field,
    length: () => value.length,
    slice: (from, to) => value.slice(from, to),
    isReadOnly: () => field.readOnly || field.disabled,
    rowStarts: ({ from }) => overlay.layout()?.rowStarts(from) ?? [from],
    viewport: () => overlay.layout()?.viewport(),
    scroll: (rows) => overlay.layout()?.scroll(rows),
    highlight: overlay.highlight,
    replace(from, to, text): void {
      isOwnEdit = true
      const typed = typeOver(field, from, to, text)
      isOwnEdit = false
      if (!typed) write(from, to, text)
      catchUp()
    },
    selection(): VimSelection {
      catchUp()
      const { selectionStart: start, selectionEnd: end, selectionDirection } = field
      return selectionDirection === 'backward'
        ? { anchor: end, head: start }
        : { anchor: start, head: end }
    },
    select({ anchor, head }, cursor): void {
      const scrolls =
        field.scrollHeight > field.clientHeight || field.scrollWidth > field.clientWidth
      if (scrolls) overlay.layout()?.reveal(cursor)
      const direction = head < anchor ? 'backward' : 'forward'
      const [start, end] = [Math.min(anchor, head), Math.max(anchor, head)]
      // In a large text, setting the selection is slow even if it stays the same.
      const isSet = field.selectionStart === start && field.selectionEnd === end
      if (!isSet || (start < end && field.selectionDirection !== direction))
        field.setSelectionRange(start, end, direction)
    },
    onChange(next): () => void {
      listener = next
      return listen(field, {
        beforeinput() {
          catchUp()
          typingOver = [field.selectionStart, field.selectionEnd]
        },
        input: (event) => (isOwnEdit ? (value = field.value) : catchUp(event)),
      })
    },
  }
}
