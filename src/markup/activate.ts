import { parseShortcut, type Platform } from '../index'
import { isField } from './is-field'

/** Sends `hotkey-fire`, and unless that is cancelled, focuses a field or clicks anything else. */
export function activate(element: Element, shortcut: string, platform: Platform): void {
  const { CustomEvent, MouseEvent } = element.ownerDocument.defaultView ?? globalThis
  const detail = { path: pathOf(shortcut, platform) }
  if (!element.dispatchEvent(new CustomEvent('hotkey-fire', { cancelable: true, detail }))) return
  const html = element as Partial<HTMLElement>
  if (isField(element)) html.focus?.()
  else if (html.click) html.click()
  // SVG elements have no `click` method.
  else
    element.dispatchEvent(
      new MouseEvent('click', { bubbles: true, cancelable: true, composed: true }),
    )
}

/** The steps as @github/hotkey spells them, since listeners compare them with their own strings. */
function pathOf(shortcut: string, platform: Platform): string[] {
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
