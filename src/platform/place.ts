import type { Key, Place } from '../parser/reading'
import { ALT, CONTROL, mainModifier, META, SHIFT, type Platform } from '../parser/step'

const ARROWS = /^Arrow/
const MOVES_OR_DELETES = /^(Arrow|Home|End|Backspace|Delete)/
const NEVER_EDITS = /^(Escape|F\d|Audio|Media|Browser|Launch|Mouse|Wheel|Gamepad)/
const COMPOSITE = /^(listbox|menu|menubar|tablist|tree|treegrid|grid|radiogroup)$/

/**
 * Looks at where a key went down. Elements are told by their fields, so any realm will do. A field
 * or widget keeps nothing from a keymap that has it as its `own` target.
 */
export function locate(
  path: readonly object[],
  key: Key,
  platform: Platform,
  own?: object | null,
): Place {
  const target = path[0] as Partial<HTMLElement> | undefined
  const role = roleOf(target)
  const text = isEditable(target) || /^(textbox|searchbox|combobox|spinbutton)$/.test(role)
  const widget = text ? -1 : path.findIndex((element) => COMPOSITE.test(roleOf(element)))
  const page = target?.ownerDocument ?? target
  const owners = text || role || widget >= 0 ? Math.max(widget, 0) + 1 : 0
  const used = text ? edits(key, platform) : operates(key, role, widget >= 0)
  return {
    path,
    text,
    secret: text && isPassword(target),
    kept: used && !path.slice(0, owners).includes(own!),
    owners,
    closesDialog:
      key.name === 'Escape' &&
      (path.some((element) => (element as Element).matches?.('dialog[open]')) ||
        !!page?.querySelector?.('dialog[open]')),
  }
}

/** The path that a key pressed now would take. */
export function focusPath(): object[] {
  let node: Node | null | undefined = globalThis.document?.activeElement
  for (let inner; (inner = (node as Element | null)?.shadowRoot?.activeElement);) node = inner
  return pathFrom(node)
}

/** The path from a node up to its window, through slots and shadow roots. */
export function pathFrom(start: unknown): object[] {
  const path: object[] = []
  type Link = Partial<Element & Pick<ShadowRoot, 'host'> & Pick<Document, 'defaultView'>>
  for (let node = start as Link | null | undefined; node;) {
    path.push(node)
    node = (node.assignedSlot ??
      node.parentNode ??
      (node.nodeType === 11 ? node.host : node.defaultView)) as Link
  }
  return path
}

/** An element's ARIA role, written or native. */
function roleOf(element: Partial<HTMLInputElement> | undefined): string {
  const name = element?.localName
  if (!name) return ''
  if (name === 'input') {
    const type = element.type!
    if (/^(button|submit|reset|image|file|color)$/.test(type)) return 'button'
    return type === 'range' ? 'slider' : /^(checkbox|radio)$/.test(type) ? type : 'textbox'
  }
  if (name === 'textarea' || name === 'select') return 'textbox'
  const written = element.getAttribute?.('role')?.trim().split(' ')[0]
  // A native button keeps Space and Enter under any role, unless the role makes it a field.
  if (name === 'button' || name === 'summary')
    return /combobox|radio/.test(written ?? '') ? written! : 'button'
  return name === 'a' && element.hasAttribute?.('href') && written !== 'button'
    ? 'link'
    : (written ?? '')
}

function isEditable(element: Partial<HTMLElement> | undefined): boolean {
  // jsdom has the attribute, but not the property.
  const attribute = (): string | null | undefined =>
    element?.closest?.('[contenteditable]')?.getAttribute('contenteditable')
  return element?.isContentEditable ?? (attribute() ?? 'false') !== 'false'
}

// A field that shows its password for a moment is of type text, but its autocomplete tells.
export const isPassword = (field: Partial<HTMLInputElement> | undefined): boolean =>
  /password/i.test(`${field?.type} ${field?.getAttribute?.('autocomplete')}`)

function edits(key: Key, platform: Platform): boolean {
  if (NEVER_EDITS.test(key.name)) return false
  const chord = key.mods & (platform === 'mac' ? CONTROL | META : CONTROL | META | ALT)
  if (!chord) return true
  if ((key.mods & (CONTROL | META | ALT)) !== mainModifier(platform)) return false
  const letters = key.mods & SHIFT ? /^z$/ : /^[acvxzy]$/
  return MOVES_OR_DELETES.test(key.name) || key.readings.some((read) => letters.test(read.key))
}

function operates({ name, mods }: Key, role: string, inWidget: boolean): boolean {
  if (mods & (CONTROL | META | ALT)) return false
  if (name === 'Enter') return role === 'button' || role === 'link'
  if (name === 'Space') return /^(button|checkbox|switch|radio)$/.test(role)
  return ARROWS.test(name) && (inWidget || role === 'slider' || role === 'radio')
}
