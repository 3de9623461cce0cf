// What markup reads of an element that has a shortcut, and what the shortcut does to it.
import { parseShortcut, type Platform } from '../index'
import {
  attributeOf,
  DIALOG_ROLES,
  documentOf,
  focusPath,
  matches,
  member,
  pathFrom,
  tagOf,
} from '../keymap/plugin-host'

const CLICKED_INPUTS = /^(button|submit|reset|image|checkbox|radio|file)$/
const MAX_DESCRIPTION = 120

/** The window of a node. It may be another window, or that of a DOM which defines no globals. */
export const windowOf = (node: Node): typeof globalThis =>
  member(documentOf(node), 'defaultView') ?? globalThis

/** Whether a shortcut gives this element the focus, and not a click. */
function getsFocus(element: Element): boolean {
  if (tagOf(element) === 'input') return !CLICKED_INPUTS.test((element as HTMLInputElement).type)
  if (matches(element, 'textarea,select')) return true
  // jsdom has the attribute, but not the property.
  return (
    member(element as Partial<HTMLElement>, 'isContentEditable') ??
    matches(element, '[contenteditable]:not([contenteditable=false])')
  )
}

/** Sends `hotkey-fire`, and unless that is cancelled, focuses a field or clicks anything else. */
export function activate(element: Element, shortcut: string, platform: Platform): void {
  const { CustomEvent, MouseEvent } = windowOf(element)
  const dispatch = member(element, 'dispatchEvent')
  const detail = { path: githubSteps(shortcut, platform) }
  if (!dispatch(new CustomEvent('hotkey-fire', { cancelable: true, detail }))) return
  const act = member(element as Partial<HTMLElement>, getsFocus(element) ? 'focus' : 'click')
  if (act) act()
  // SVG elements have no `click` method.
  else dispatch(new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }))
}

/** The steps as @github/hotkey spells them, since listeners compare them with their own strings. */
function githubSteps(shortcut: string, platform: Platform): string[] {
  const main = platform === 'mac' ? 'Meta' : 'Control'
  return parseShortcut(shortcut).map(({ modifiers, keys }) => {
    const down: string[] = modifiers.map((name) => (name === 'Mod' ? main : name))
    const typed = (key: string): string =>
      down.includes('Shift') && key.length === 1 ? key.toUpperCase() : key
    return [
      ...['Control', 'Alt', 'Meta', 'Shift'].filter((name) => down.includes(name)),
      ...keys.map(typed),
    ].join('+')
  })
}

/**
 * Whether an element is in the page, and neither disabled nor inert. A hidden one counts, since
 * `<button hidden data-hotkey>` is how markup offers a shortcut with no control.
 */
export function isUsable(element: Element): boolean {
  if (!member(element, 'isConnected') || matches(element, '[disabled],:disabled')) return false
  const modal = topNativeModal(documentOf(element)!)
  for (const node of pathFrom(element)) {
    if (matches(node, '[inert],[aria-disabled=true]')) return false
    // A modal dialog escapes an inert ancestor, and makes all else inert.
    if (node === modal) return true
  }
  return !modal
}

/** Whether an element is inside a dialog or popover that is open. */
export const isInOpenDialog = (element: Element): boolean =>
  pathFrom(element).some((node) => matches(node, `dialog[open],${DIALOG_ROLES},:is(:popover-open)`))

const isNativeModal = (node: object): boolean =>
  matches(node, 'dialog[open]') && matches(node, ':modal')

// Only the top modal can hold the focus. Starting from the focus also finds one in a shadow root.
const topNativeModal = (page: Document): object | undefined =>
  focusPath(page).find(isNativeModal) ??
  [...member(page, 'querySelectorAll')('dialog[open]')].findLast(isNativeModal)

/** What a help screen should call an element's shortcut. It is never what a user typed in a field. */
export const descriptionOf = (element: Element): string | undefined =>
  tidy(attributeOf(element, 'aria-label')) ??
  tidy(captionOf(element)) ??
  tidy(labelOf(element)) ??
  tidy(attributeOf(element, 'title')) ??
  tidy(attributeOf(element, 'placeholder')) ??
  tidy(imageNameOf(element))

const tidy = (text: string | null | undefined): string | undefined =>
  text?.replace(/\s+/g, ' ').trim().slice(0, MAX_DESCRIPTION) || undefined

function captionOf(element: Element): string | null {
  const input = element as HTMLInputElement
  if (tagOf(element) === 'input' && /^(button|submit|reset)$/.test(input.type)) return input.value
  return getsFocus(element) ? null : member(element, 'textContent')
}

/** The name of the image or icon that is all that a button or link shows. */
function imageNameOf(element: Element): string | null | undefined {
  if (getsFocus(element)) return undefined
  const image = matches(element, '[alt]')
    ? element
    : member(element, 'querySelector')('img[alt]:not([alt=""]),:is(svg,[role=img])[aria-label]')
  return image && (attributeOf(image, 'alt') ?? attributeOf(image, 'aria-label'))
}

// A label may wrap its field, whose options or text are no part of the name.
const labelOf = (field: Element): string =>
  [...(member(field as HTMLInputElement, 'labels')?.[0]?.childNodes ?? [])]
    .map((node) => (node.contains(field) ? '' : node.textContent))
    .join('')
