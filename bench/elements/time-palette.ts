import { createKeymap } from 'keychart'
import 'keychart/elements'

const VERBS = ['Open', 'Close', 'Toggle', 'Move', 'Select', 'Delete', 'Rename', 'Copy']
const NOUNS = [
  'file',
  'pane',
  'sidebar',
  'terminal',
  'message',
  'folder',
  'editor',
  'tab',
  'résumé',
]
// How long a user takes from opening the palette to the first letter.
const PAUSE = 300

const MODIFIERS = ['Alt', 'Alt+Shift', 'Control+Alt', 'Control+Shift']

/** A different two-step sequence for each of up to 5,184 commands. */
function keysOf(index: number): string {
  const [first, second] = Math.floor(index / MODIFIERS.length)
    .toString(36)
    .padStart(2, '0')
  return `${MODIFIERS[index % MODIFIERS.length]}+${first} ${second}`
}

/** A sequence of three to five steps, which has about twice as many key caps to draw. */
const longKeysOf = (index: number): string =>
  `Alt+${index % 10} ${[...String(Math.floor(index / 10))].join(' ')} x`

/**
 * Binds `count` commands, and times what a user does with the palette, layout included. The variant
 * `long` has longer keys, and in `cold` the page is never idle, so that nothing is warmed up.
 */
export async function timePalette(
  count: number,
  variant?: string,
): Promise<Record<string, number>> {
  if (variant === 'cold') window.requestIdleCallback = (): number => 0
  const keymap = createKeymap({ platform: 'linux' })
  for (let index = 0; index < count; index++)
    keymap.bind((variant === 'long' ? longKeysOf : keysOf)(index), () => {}, {
      id: `command${index}`,
      description: `${VERBS[index % VERBS.length]} the ${NOUNS[index % NOUNS.length]} ${index}`,
      group: `Group ${index % 20}`,
    })
  const palette = Object.assign(document.createElement('keychart-palette'), { keymap })
  document.body.append('A page has text, so its font is loaded already.', palette)
  const times: Record<string, number> = {}

  async function time(step: string, pause: number, act: () => unknown): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, pause))
    const start = performance.now()
    act()
    await palette.updateComplete
    document.body.getBoundingClientRect()
    times[step] = performance.now() - start
    if (palette.open && !palette.shadowRoot!.querySelector('[role=option]'))
      throw new Error(`The palette lists nothing after "${step}".`)
  }
  function toggle(): void {
    for (const type of ['keydown', 'keyup'])
      document.dispatchEvent(new KeyboardEvent(type, { key: 'k', code: 'KeyK', ctrlKey: true }))
  }
  const search = (value: string) => (): boolean =>
    Object.assign(palette.shadowRoot!.querySelector('input')!, { value }).dispatchEvent(
      new Event('input'),
    )

  await time('open, the first time in the page', 1000, toggle)
  await time('first letter', PAUSE, search('t'))
  await time('next letter', 100, search('to'))
  await time('two words', 100, search('tog res'))
  await time('close', 100, toggle)
  await time('open again', PAUSE, toggle)
  return times
}
