import type { Shortcut } from './library'

export type Spec = readonly [type: string, init: KeyboardEventInit & { which?: number }]

const spec = (type: string, init: KeyboardEventInit): Spec => [
  type,
  { bubbles: true, cancelable: true, composed: true, which: init.keyCode ?? 0, ...init },
]

/** A keydown and a keyup for each step of a shortcut of letters. */
export const specsOf = (shortcut: Shortcut): Spec[] =>
  shortcut.flatMap(({ key, control }) => {
    const upper = key.toUpperCase()
    const init = { key, code: `Key${upper}`, keyCode: upper.charCodeAt(0), ctrlKey: !!control }
    return [spec('keydown', init), spec('keyup', init)]
  })

/** A recorded event: `[type, key, code, keyCode, ...flags]`. */
export type Recorded = readonly [string, string, string, number, ...string[]]

export const recordedSpecs = (events: readonly Recorded[]): Spec[] =>
  withKeypress(
    events.map(([type, key, code, keyCode, ...flags]) => {
      const states = flags.map((flag) => [flag.endsWith('Key') ? flag : `modifier${flag}`, true])
      return spec(type, { key, code, keyCode, ...Object.fromEntries(states) })
    }),
  )

/** Mousetrap reads characters from keypress, which the recordings leave out. */
const withKeypress = (specs: readonly Spec[]): Spec[] =>
  specs.flatMap((one) => {
    const [type, init] = one
    if (type !== 'keydown' || init.key!.length !== 1 || init.ctrlKey || init.metaKey) return [one]
    const keyCode = init.key!.charCodeAt(0)
    return [one, ['keypress', { ...init, keyCode, charCode: keyCode, which: keyCode }]]
  })

export function dispatch(specs: readonly Spec[]): void {
  let prevented = false
  for (const [type, init] of specs)
    if (type !== 'keypress' || !prevented)
      prevented = !document.body.dispatchEvent(new KeyboardEvent(type, init))
}
