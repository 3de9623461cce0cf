import { swallowKey } from '../shared/isolate-dialog'
import { setSearch, type Model } from './model'

const ROW = '[data-command]'

const controlIn = (
  scope: ParentNode | undefined,
  names: readonly string[],
): HTMLElement | undefined => {
  const controls = [...(scope?.querySelectorAll<HTMLElement>('[data-control]') ?? [])]
  return names
    .map((name) => controls.find(({ dataset }) => dataset['control'] === name))
    .find(Boolean)
}

/** Focuses the first of these controls that is there, or else the search field. */
export function focusControl(root: ParentNode, names: readonly string[], id?: string): void {
  const scope =
    id === undefined
      ? root
      : [...root.querySelectorAll<HTMLElement>(ROW)].find(
          ({ dataset }) => dataset['command'] === id,
        )
  const control = controlIn(scope, names) ?? controlIn(root, ['search'])
  control?.focus()
  // Focusing scrolls only one button of a confirmation into view. The others may have wrapped.
  control?.closest('[role=alertdialog]')?.scrollIntoView?.({ block: 'nearest' })
}

/** Handles the settings screen's own keys. It prevents and stops those it uses, so nothing else acts on them. */
export function handleKeydown(model: Model, root: ParentNode, event: KeyboardEvent): void {
  const { key, ctrlKey, altKey, metaKey, shiftKey } = event
  if (model.capture.active || event.defaultPrevented || event.isComposing) return
  if (ctrlKey || altKey || metaKey || shiftKey) return
  const target = event.composedPath()[0] as HTMLElement
  const control = target.dataset['control'] ?? ''
  const question = target.closest('[role=alertdialog]')
  const row = target.closest(ROW)
  const { text, keys } = model.state.search

  if (key === 'Escape' && question) controlIn(question, ['cancel'])!.click()
  else if (key === 'Escape' && target.closest('[part=search-bar]') && (text || keys)) {
    setSearch(model, { text: '', keys: '' })
    if (control === 'clear') model.focus(['by-keys'])
  } else if (
    (key === 'ArrowDown' || key === 'ArrowUp') &&
    !question &&
    (row || control === 'search')
  ) {
    const rows = [...root.querySelectorAll(ROW)]
    const at = rows.indexOf(row!) + (key === 'ArrowDown' ? 1 : -1)
    if (at < 0) focusControl(root, [])
    else (controlIn(rows[at], [control]) ?? rows[at]?.querySelector('button'))?.focus()
  } else if ((key === 'Delete' || key === 'Backspace') && control.startsWith('key ')) {
    if (!event.repeat) controlIn(target.parentElement!, ['remove'])!.click()
  }
  // An Enter that ended a recording, and is still down, must not press what has the focus next.
  else if (key !== 'Enter' || !event.repeat) return
  event.preventDefault()
  event.stopPropagation()
  if (key === 'Escape') swallowKey(event)
}
