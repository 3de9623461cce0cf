import { attributeOf, documentOf, member, tagOf } from '../keymap/plugin-host'
import type { Receiver } from './receiver'

type TextControl = HTMLInputElement | HTMLTextAreaElement

/** An edit, as an `InputEvent` describes it. */
export interface Edit {
  readonly inputType: string
  readonly data: string | null
  readonly isComposing?: boolean
}

/** What was typed into each field, and the `value` that it made of that: `1.` in a number field is none. */
type Drafts = WeakMap<Element, { readonly typed: string; readonly value: string }>

const TEXT_TYPES = /^(text|search|url|tel|email|password|number|textarea)$/

export const isControl = (element: Element): element is TextControl =>
  /^(input|textarea)$/.test(tagOf(element))

/** Whether typing changes an element. */
export function isEditable(element: Element | undefined): element is Element {
  if (!element) return false
  if (isControl(element))
    return TEXT_TYPES.test(element.type) && !element.readOnly && !element.disabled
  // jsdom has no `isContentEditable`.
  const host = member(element, 'closest')('[contenteditable]')
  return !!host && attributeOf(host, 'contenteditable') !== 'false'
}

/** Gives a function that edits the focused field, if there is one, between `beforeinput` and `input`. */
export function createFieldEditor(receiver: Receiver): (edit: Edit) => void {
  const drafts: Drafts = new WeakMap()
  return (edit) => {
    const field = receiver.element()
    if (!isEditable(field)) return
    const before = receiver.send('InputEvent', 'beforeinput', {
      ...edit,
      cancelable: !edit.isComposing,
    })
    if (before.defaultPrevented) return
    const changed = isControl(field) ? editControl(field, edit, drafts) : editContent(field, edit)
    if (changed) receiver.send('InputEvent', 'input', edit)
  }
}

/** The part of a text that an edit replaces, and what it puts there. */
function replacement(
  text: string,
  start: number,
  end: number,
  { inputType, data }: Edit,
): readonly [start: number, end: number, inserted: string] {
  if (inputType.startsWith('insert')) return [start, end, data ?? '\n']
  if (start < end) return [start, end, '']
  const characters = new Intl.Segmenter().segment(text)
  return inputType === 'deleteContentBackward'
    ? [characters.containing(start - 1)?.index ?? start, end, '']
    : [start, end + (characters.containing(end)?.segment.length ?? 0), '']
}

function editControl(field: TextControl, edit: Edit, drafts: Drafts): boolean {
  const { selectionStart, selectionEnd, maxLength } = field
  const draft = drafts.get(field)
  const value = draft?.value === field.value ? draft.typed : field.value
  const [start, end, inserted] = replacement(
    value,
    selectionStart ?? value.length,
    selectionEnd ?? value.length,
    edit,
  )
  if (inserted === '\n' && field.localName === 'input') return false
  const next = value.slice(0, start) + inserted + value.slice(end)
  if (inserted ? maxLength >= 0 && next.length > maxLength : start === end) return false
  // React shadows `value` on the element, and drops an input event whose value was set through that.
  Reflect.set(Object.getPrototypeOf(field), 'value', next, field)
  drafts.set(field, { typed: next, value: field.value })
  // Email and number fields have no selection.
  if (selectionStart !== null)
    field.setSelectionRange(start + inserted.length, start + inserted.length)
  return true
}

function editContent(host: Element, edit: Edit): boolean {
  const page = documentOf(host)!
  const selection = member(page, 'getSelection')()
  let range = selection?.rangeCount ? selection.getRangeAt(0) : undefined
  if (!range || !host.contains(range.commonAncestorContainer)) {
    range = member(page, 'createRange')()
    range.selectNodeContents(host.lastChild?.nodeType === host.TEXT_NODE ? host.lastChild : host)
    range.collapse(false)
  }
  const hadSelection = !range.collapsed
  range.deleteContents()
  if (hadSelection && edit.inputType.startsWith('delete')) return true

  let node = range.startContainer as Text
  let caret = range.startOffset
  if (node.nodeType !== node.TEXT_NODE) {
    range.insertNode((node = member(page, 'createTextNode')('')))
    caret = 0
  }
  const [start, end, inserted] = replacement(node.data, caret, caret, edit)
  node.replaceData(start, end - start, inserted)
  selection?.collapse(node, start + inserted.length)
  return !!inserted || start < end
}
