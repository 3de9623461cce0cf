import { convertShortcut } from '../dialects/index'
import {
  formatShortcut,
  type Binding,
  type BindingOptions,
  type Keymap,
  type Match,
} from '../index'
import {
  attributeOf,
  documentOf,
  focusPath,
  hostOf,
  locate,
  MAX_LENGTH,
  member,
  modalPath,
  NO_KEY,
  pathFrom,
} from '../keymap/plugin-host'
import { activate, descriptionOf, isInOpenDialog, isUsable } from './element'

const ARIA = 'aria-keyshortcuts'
/** The ms that @github/hotkey allows between two steps. */
const TIMEOUT = 1500
// A comma is a key where one is due: at the start, and after a plus or a space.
const ALTERNATIVE = /(.(?:[+ ]+.?|[^,])*),?/gsy

/** The binding of one element. */
export interface ElementBinding {
  /** Brings the binding and `aria-keyshortcuts` in line with the element's attributes. */
  sync(): void
  dispose(): void
}

/** Binds an element to `fixedKeys`, or else to its `data-hotkey`, from the first `sync` on. */
export function createElementBinding(
  keymap: Keymap,
  element: Element,
  fixedKeys?: readonly string[],
): ElementBinding {
  let binding: Binding | undefined
  let keys = fixedKeys ?? []
  let hotkey: string | undefined
  /** The value of `aria-keyshortcuts` that this binding keeps up to date. */
  let ownAria: string | undefined
  /** That value, if the element already had it. It is then left in place at the end. */
  let inheritedAria: string | undefined

  const report = (error: unknown): void =>
    hostOf(keymap).effects.reportError(Object.assign(error as Error, { element }))

  function setAria(text: string): void {
    const present = attributeOf(element, ARIA)
    if (present === null) inheritedAria = undefined
    // A copy of a bound element, as in a page that Turbo restores, comes with the value set.
    if (present === text && present !== ownAria) ownAria = inheritedAria = text
    // The author's own value stays.
    if (present !== null && present !== ownAria) return
    ownAria = text || undefined
    if (!text) member(element, 'removeAttribute')(ARIA)
    else if (text !== present) member(element, 'setAttribute')(ARIA, text)
  }

  function dispose(): void {
    binding?.unbind()
    binding = undefined
    if (ownAria !== inheritedAria) setAria('')
  }

  function fire(event: KeyboardEvent, { shortcut }: Match): void {
    // An Escape that clicks a dialog's own button must not also close that dialog.
    if (shortcut === 'Escape' && isInOpenDialog(element)) event.preventDefault()
    activate(element, shortcut, keymap.getSnapshot().platform)
  }

  function sync(): void {
    const text = attributeOf(element, 'data-hotkey') ?? ''
    if (!fixedKeys && text !== hotkey) keys = readHotkey((hotkey = text), report)
    if (!keys.length) return dispose()
    const options = optionsOf(keymap, element)
    if (binding) binding.update({ ...options, keys })
    else binding = keymap.bind(keys, fire, options)
    const { platform, layout } = keymap.getSnapshot()
    setAria(formatShortcut(keys, { style: 'aria', platform, layout }))
  }

  return { sync, dispose }
}

function optionsOf(keymap: Keymap, element: Element): BindingOptions {
  const scope = attributeOf(element, 'data-hotkey-scope')
  return {
    description: descriptionOf(element),
    meta: { element },
    timeout: TIMEOUT,
    inInputs: !!scope,
    // The binding has no target to show that it belongs to a dialog, so `when` decides.
    inDialogs: true,
    // It is asked at each press, so a scope's field may come and go, and no state can be stale.
    when(_, event): boolean {
      const path = keyPath(event, element)
      return (
        (!scope || hasId([path[0], event.target], scope)) &&
        isUsable(element) &&
        !isBehindModal(keymap, element, path)
      )
    },
  }
}

/** Applies the keymap's `inDialogs: false`, from which an element inside the dialog is exempt. */
function isBehindModal(keymap: Keymap, element: Element, path: readonly object[]): boolean {
  const { config, platform } = hostOf(keymap).environment
  if (config.defaults?.inDialogs !== false) return false
  const inside = modalPath(locate(path, NO_KEY, platform))
  return inside.length > 0 && !pathFrom(element).some((node) => inside.includes(node))
}

/** An event loses its path once it is over, as it is when a sequence times out. */
function keyPath(event: KeyboardEvent, element: Element): object[] {
  const path = event.composedPath()
  return path.length ? path : focusPath(documentOf(element))
}

const hasId = (nodes: unknown[], id: string): boolean =>
  nodes.some((node) => attributeOf(node, 'id') === id)

/**
 * The alternatives in a `data-hotkey`. As in @github/hotkey, one that names no key leaves the
 * others working. The first error goes to `report`.
 */
function readHotkey(text: string, report: (error: unknown) => void): string[] {
  if (!text || (text !== ' ' && !text.trim())) return []
  try {
    return convertShortcut(text, 'github')
  } catch (error) {
    report(error)
    return text.length > MAX_LENGTH ? [] : [...text.matchAll(ALTERNATIVE)].flatMap(readOrSkip)
  }
}

function readOrSkip([, alternative]: RegExpMatchArray): string[] {
  try {
    return convertShortcut(alternative!, 'github', { suggest: false })
  } catch {
    return []
  }
}
