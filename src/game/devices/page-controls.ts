import { member } from '../../keymap/plugin-host'
import { isElement, windowOf } from '../dom'
import { pointIn } from '../element-point'

const FIELDS =
  'input,select,textarea,[contenteditable]:not([contenteditable=false]),' +
  '[role=textbox],[role=searchbox],[role=combobox],[role=listbox],[role=slider],[role=spinbutton]'
const CONTROLS =
  'a[href],button,label,summary,audio[controls],video[controls],[role=button],[role=link],' +
  '[role=checkbox],[role=radio],[role=switch],[role=tab],[role=option],[role^=menuitem]'
/** These are inputs by their tag, but have no use for the wheel. */
const BUTTONS = '[type=button],[type=submit],[type=reset],[type=checkbox],[type=radio]'

/** The elements that an event has passed on its way up to the listener that is running. */
function elementsInside(event: Event): HTMLElement[] {
  const path = event.composedPath()
  return path.slice(0, path.indexOf(event.currentTarget!)).filter(isElement)
}

/** Whether an event is for a link, button, field or scrollbar inside the game, and so not for the game. */
export function isOnControl(event: MouseEvent): boolean {
  const elements = elementsInside(event)
  return (
    elements.some((element) => member(element, 'matches')(`${FIELDS},${CONTROLS}`)) ||
    (!!elements[0] && isOnScrollbar(elements[0], event))
  )
}

/** A scrollbar lies outside the client area: to its left in a right-to-left panel. */
function isOnScrollbar(element: HTMLElement, { clientX, clientY }: MouseEvent): boolean {
  if (!scrolls(element)) return false
  const point = pointIn(element, clientX, clientY)
  const x = point.x - member(element, 'clientLeft')
  const y = point.y - member(element, 'clientTop')
  return x < 0 || x >= member(element, 'clientWidth') || y >= member(element, 'clientHeight')
}

/**
 * Whether a wheel event is for a field or a scrolling panel inside the game, and so not for the
 * game.
 */
export const isWheelKept = (event: WheelEvent): boolean =>
  // With Control the wheel zooms the page, whatever it is over.
  !event.ctrlKey && elementsInside(event).some((element) => isField(element) || scrolls(element))

const isField = (element: HTMLElement): boolean =>
  member(element, 'matches')(FIELDS) && !member(element, 'matches')(BUTTONS)

/** True at the end of the panel too, or reading on would suddenly change the player's weapon. */
function scrolls(element: HTMLElement): boolean {
  // These scroll the page itself, which a game that listens to the whole page takes over.
  if (member(element, 'matches')('html,body')) return false
  const isTaller = member(element, 'scrollHeight') > member(element, 'clientHeight')
  const isWider = member(element, 'scrollWidth') > member(element, 'clientWidth')
  const style = (isTaller || isWider) && windowOf(element)?.getComputedStyle(element)
  if (!style) return false
  const allows = (overflow: string): boolean => /auto|scroll/.test(overflow || style.overflow)
  return (isTaller && allows(style.overflowY)) || (isWider && allows(style.overflowX))
}
