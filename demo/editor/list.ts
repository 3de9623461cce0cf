import type { Keymap } from 'keychart'
import { createVim, type Vim, type VimCommand } from 'keychart/vim'

/** Gives a list Vim's keys. The grammar parses; all that the keys mean is here. */
export function vimList(keymap: Keymap, list: HTMLElement, initial: readonly string[]): Vim {
  let items = [...initial]
  let cursor = 0
  let anchor: number | undefined
  let selected = 1
  const registers = new Map<string, string[]>()
  const history: string[][] = []

  const clamp = (index: number): number => Math.max(Math.min(index, items.length - 1), 0)

  function destination({ motion, count }: VimCommand): number | undefined {
    if (motion === 'gg') return clamp((count ?? 1) - 1)
    if (motion === 'G') return clamp((count ?? items.length) - 1)
    const to = clamp(cursor + (motion === 'j' || motion === '<Down>' ? 1 : -1) * (count ?? 1))
    return to === cursor ? undefined : to
  }

  function edit(from: number, count: number, added: readonly string[]): void {
    history.push(items)
    items = [...items.slice(0, from), ...added, ...items.slice(from + count)]
    cursor = clamp(from)
  }

  function operate(command: VimCommand): boolean {
    const { operator, motion, wholeLines, count = 1, register = '"' } = command
    const last = cursor + (wholeLines ? count : selected) - 1
    const other = motion ? destination(command) : (anchor ?? clamp(last))
    if (other === undefined || items.length === 0) return false
    const [from, size] = [Math.min(cursor, other), Math.abs(cursor - other) + 1]
    if (anchor !== undefined) selected = size
    for (const name of [register, '"']) registers.set(name, items.slice(from, from + size))
    if (operator === 'd') edit(from, size, [])
    else cursor = from
    return true
  }

  function run(command: VimCommand): boolean {
    const { operator, motion, action, count = 1, register = '"' } = command
    if (operator) return operate(command)
    if (motion) {
      const to = destination(command)
      cursor = to ?? cursor
      return to !== undefined
    }
    if (action === 'u') {
      items = history.pop() ?? items
      cursor = clamp(cursor)
      return true
    }
    const copied = registers.get(register)
    if (!copied || copied.length * count + items.length > 1000) return false
    const at = action === 'p' && items.length > 0 ? cursor + 1 : cursor
    edit(at, 0, Array.from({ length: count }, () => copied).flat())
    return true
  }

  function draw(): void {
    const [from, to] = [Math.min(anchor ?? cursor, cursor), Math.max(anchor ?? cursor, cursor)]
    const rows = items.map((textContent, index) =>
      Object.assign(document.createElement('li'), {
        id: `${list.id}-${index}`,
        className: index === cursor ? 'current' : '',
        role: 'option',
        ariaSelected: String(index >= from && index <= to),
        textContent,
        onpointerdown: () => (cursor = index),
      }),
    )
    list.replaceChildren(...rows)
    list.setAttribute('aria-activedescendant', rows[cursor]?.id ?? '')
    if (list.matches(':focus')) rows[cursor]?.scrollIntoView({ block: 'nearest' })
  }

  draw()
  return createVim(
    keymap,
    {
      motions: { j: 'Down', k: 'Up', '<Down>': '', '<Up>': '', gg: 'First', G: 'Last' },
      operators: { d: 'Delete', y: 'Copy' },
      actions: { p: 'Put below', P: 'Put above', u: 'Undo' },
      run,
      onMode(mode) {
        anchor = mode === 'normal' ? undefined : (anchor ?? cursor)
      },
      batch(work) {
        work()
        draw()
      },
    },
    { target: list },
  )
}
