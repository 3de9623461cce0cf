import type { Key, Keydown, Place } from '../parser/reading'
import { ALT, CONTROL, mainModifier, META, SHIFT, type Platform } from '../parser/step'
import { attributeOf, focusPath, matches, member, tagOf, innerTarget } from './dom'
import { canClose, findModal, hasOpenList, isPopup } from './popups'

type Editable = HTMLElement & { editContext?: object | null }

const MOVES_OR_DELETES = /^(Arrow|Home|End|Backspace|Delete)/
const NEVER_EDITS = /^(Escape|F\d|Audio|Media|Browser|Launch|Mouse|Wheel|Gamepad)/
const COMPOSITE = /^(listbox|menu|menubar|tablist|tree|treegrid|grid|radiogroup)$/
const SECRET = /password|cc-number|cc-csc|one-time-code/i
const SHADOW_HOST = /-|^(div|span|p|h\d|main|nav|aside|article|section|header|footer|blockquote)$/

/**
 * Describes where in the page a key went down. A field or widget keeps no key from a keymap that
 * has it as its `own` target.
 */
export function locate(
  path: readonly object[],
  key: Key,
  platform: Platform,
  own?: object | null,
): Place {
  const target = path[0] as HTMLInputElement | undefined
  const role = roleOf(target)
  const text = isField(target)
  // In a select with `appearance: base-select`, the focus is on an option.
  const widget = path.findIndex((node) =>
    text ? tagOf(node) === 'select' : COMPOSITE.test(writtenRole(node)),
  )
  const owners = text || role || widget >= 0 ? Math.max(widget, 0) + 1 : 0
  // Material's menu has its role through `ElementInternals`, so only its items show what it is.
  const inPopup =
    widget < 0
      ? role.startsWith('menuitem') || (role === 'button' && hasOpenList(target))
      : /^(menu|listbox)$/.test(roleOf(path[widget])) && isPopup(path[widget] as Element, path)
  const used = text ? edits(key, platform) : operates(key, role, inPopup || widget >= 0, inPopup)
  const place = {
    path,
    text,
    kept: used && !path.slice(0, owners).includes(own!),
    owners,
    closesDialog:
      key.name === 'Escape' &&
      (inPopup ||
        (text && widget > 0) ||
        hidesFocus(target) ||
        (matches(target, '[type=search],[role=searchbox]') &&
          !!(target!.value ?? target!.textContent)) ||
        canClose(path)),
  }
  // The focus falls to the body when a dialog removes its focused button, and a popup that a dialog
  // opens is often rendered outside it.
  return Object.assign(new LazyModal(path, inPopup || tagOf(target) === 'body'), place)
}

/** Most keymaps never ask for the modal. A getter on a class costs a press less than its own would. */
class LazyModal {
  readonly #find: () => object | undefined
  #found: [object | undefined] | undefined

  constructor(path: readonly object[], offPath: boolean) {
    this.#find = (): object | undefined => findModal(path, offPath)
  }

  get modal(): object | undefined {
    return (this.#found ??= [this.#find()])[0]
  }
}

/** Whether an element takes text. */
export function isField(node: unknown): boolean {
  const element = node as Partial<Editable>
  return (
    !!tagOf(node) &&
    (/^(textbox|searchbox|combobox|spinbutton)$/.test(roleOf(node)) ||
      // jsdom has the attribute, but not the property.
      (member(element, 'isContentEditable') ??
        matches(
          member(element, 'closest')?.('[contenteditable]'),
          ':not([contenteditable=false])',
        )) ||
      (!!element.editContext && tagOf(node) !== 'form') ||
      hidesFocus(node))
  )
}

/**
 * Whether a key must stay out of every log, panel, recording, macro and list of held keys. In a
 * secret field that is all that types or edits: Shift, Backspace and an input method's keys too.
 * Enter, Tab, Escape, function keys and chords such as Control+K tell nothing of the text.
 *
 * The first answer is kept on the keydown, since an event that is over no longer tells its target.
 */
export function isSecret(keydown: Keydown & { secret?: boolean }): boolean {
  if (keydown.secret !== undefined) return keydown.secret
  const { key, event } = keydown
  // A modifier that only the flags of another event showed has no target of its own.
  const target = innerTarget(event) ?? focusPath()[0]
  return (keydown.secret =
    isPassword(target) &&
    (event.isComposing ||
      (key.name !== 'Enter' && key.name !== 'Tab' && !NEVER_EDITS.test(key.name))) &&
    (!key.printable || !(key.mods & (CONTROL | META)) || !!(key.mods & ALT || key.typing)))
}

/** A "show" button turns a password field into a text field, so the ones seen are remembered. */
const secretFields = new WeakSet<object>()

/** Whether an element takes a password, a card number or a one-time code, or may hide such a field. */
export function isPassword(node: unknown): boolean {
  const read = tagOf(node) && member(node as Partial<Element>, 'getAttribute')
  if (read && SECRET.test(`${read('type')} ${read('name')} ${read('autocomplete')}`))
    secretFields.add(node!)
  return secretFields.has(node!) || hidesFocus(node)
}

/**
 * Whether the focus is in a closed shadow root of this element. No API says so, but the element is
 * then active although it cannot take the focus itself. A scrolling panel can, and is told apart by
 * its focus ring. With a `tabindex`, only a custom element that has no role and no children counts.
 */
function hidesFocus(node: unknown): boolean {
  const [element, tag] = [node as Editable, tagOf(node)]
  return (
    SHADOW_HOST.test(tag) &&
    !element.shadowRoot &&
    (attributeOf(node, 'tabindex') === null ||
      (tag.includes('-') && !element.firstElementChild && !roleOf(node))) &&
    member(element.getRootNode() as Document, 'activeElement') === node &&
    !matches(node, ':focus-visible,[contenteditable]') &&
    !element.editContext
  )
}

const writtenRole = (node: unknown): string => attributeOf(node, 'role')?.trim().split(' ')[0] ?? ''

/** An element's ARIA role, written or native. A video or audio with controls is a `player`. */
function roleOf(node: unknown): string {
  const tag = tagOf(node)
  if (tag === 'input') {
    const { type } = node as HTMLInputElement
    if (/^(button|submit|reset|image|file|color)$/.test(type)) return 'button'
    return type === 'range' ? 'slider' : /^(checkbox|radio)$/.test(type) ? type : 'textbox'
  }
  if (/^(textarea|select|option)$/.test(tag)) return 'textbox'
  if (/^(video|audio)$/.test(tag) && (node as HTMLMediaElement).controls) return 'player'
  const written = writtenRole(node)
  // A native button keeps Space and Enter under any role, unless the role makes it a field.
  if (tag === 'button' || tag === 'summary')
    return /combobox|radio/.test(written) ? written : 'button'
  return tag === 'a' && matches(node, '[href]') && written !== 'button' ? 'link' : written
}

/** Whether a key types or edits in a text field. */
function edits(key: Key, platform: Platform): boolean {
  if (NEVER_EDITS.test(key.name)) return false
  const chord = key.mods & (platform === 'mac' ? CONTROL | META : CONTROL | META | ALT)
  if (!chord || key.typing) return true
  if ((key.mods & (CONTROL | META | ALT)) !== mainModifier(platform)) return false
  const letters = key.mods & SHIFT ? /^z$/ : /^[acvxzy]$/
  return MOVES_OR_DELETES.test(key.name) || key.readings.some((read) => letters.test(read.key))
}

/** Whether a control that is no text field has a use for a key. */
function operates(key: Key, role: string, inWidget: boolean, inPopup: boolean): boolean {
  const { name } = key
  if (key.mods & (CONTROL | META | ALT)) return false
  if (name === 'Enter') return inPopup || role === 'button' || role === 'link'
  if (name === 'Space') return inPopup || /^(button|checkbox|switch|radio|player)$/.test(role)
  if (/^Arrow/.test(name)) return inWidget || /^(slider|radio|player)$/.test(role)
  if (/^(Home|End|Page)/.test(name)) return inPopup || role === 'slider'
  return inPopup && key.printable
}
