import type { ShortcutStep } from '../index'
import {
  createKeyboard,
  keyDown,
  modifiersOn,
  standIn,
  type Key,
  type Step,
} from '../keymap/plugin-host'
import { keysForStep } from './find-keys'
import { layoutMapOf, type Layout } from './layout'
import { createPhysicalKeys } from './physical-keys'
import { reportKey } from './key-report'
import type { Receiver } from './receiver'

/** What comes of pressing one step of a shortcut on a page that has seen no key yet. */
export interface Trial {
  /** How the keymap reads each key that is not a modifier, with Chromium's layout map. */
  readonly keys: readonly Key[]
  /** The same without a layout map, as in Firefox and Safari. */
  readonly keysWithoutMap: readonly Key[]
  /** What the last key would put into a text field. */
  readonly typed: string | undefined
}

/** Presses a step as a user of this layout would. Undefined if the layout has no keys for it. */
export function tryStep(step: ShortcutStep, layout: Layout): Trial | undefined {
  let codes: readonly string[]
  try {
    codes = keysForStep(step, layout)
  } catch {
    return undefined
  }
  const events: KeyboardEvent[] = []
  const physical = createPhysicalKeys(collectInto(events), layout)
  for (const code of codes) physical.push(code)

  function read(map: ReadonlyMap<string, string>): Key[] {
    const keyboard = createKeyboard({ platform: layout.platform, layout: { map, seen: new Map() } })
    return events.flatMap((event) => keyDown(keyboard, event)?.key ?? []).filter(({ bit }) => !bit)
  }
  return {
    keys: read(layoutMapOf(layout)),
    keysWithoutMap: read(new Map()),
    typed: reportKey(codes.at(-1)!, physical, layout).text,
  }
}

/** The rank with which these keys match a step, as `Reading` has it. Undefined if they do not. */
export function rankOf(step: Step, keys: readonly Key[], { platform }: Layout): number | undefined {
  const mods = modifiersOn(step, platform)
  const ranks = step.keys.map((name) =>
    Math.min(
      ...keys
        .flatMap(({ readings }) => readings)
        .filter((reading) => reading.key === name && reading.mods === mods)
        .map(({ rank }) => rank),
    ),
  )
  const worst = Math.max(...ranks)
  return keys.length === ranks.length && Number.isFinite(worst) ? worst : undefined
}

/** A receiver with no page, which keeps the keydowns. */
const collectInto = (events: KeyboardEvent[]): Receiver => ({
  element: () => undefined,
  blur(): void {},
  send(_kind, type, fields): Event {
    const getModifierState = (name: string): boolean => !!Reflect.get(fields, `modifier${name}`)
    const event = standIn({ ...fields, getModifierState }, type)
    if (type === 'keydown') events.push(event)
    return event
  },
})
