import { parseShortcut, type Keys } from '../../index'
import { alternativesOf } from '../../keymap/plugin-host'
import { checkDuration, checkPositive } from '../checks'
import { checkGamepadName, isStickName, STICKS } from '../devices/gamepad-names'
import type { ActionDefinition, ButtonAction, OppositeRule, Part, VectorAction } from './action-map'

/** An action's definition, checked and brought into one shape. */
export interface Definition extends Pick<VectorAction, 'description' | 'repeat' | 'opposite'> {
  readonly parts: ReadonlyMap<Part, Keys>
}

const VECTOR_PARTS = ['up', 'down', 'left', 'right', 'stick']

export function checkOpposite(rule: OppositeRule | undefined): void {
  if (rule !== undefined && !['cancel', 'last', 'first'].includes(rule))
    throw new TypeError(`opposite is one of cancel, last, first, not "${rule}".`)
}

/** Checks a whole definition before anything is bound, so that a bad one changes nothing. */
export function readDefinition(name: string, given: ActionDefinition): Definition {
  if (!given || (typeof given !== 'object' && typeof given !== 'string'))
    throw new TypeError(
      `The action "${name}" needs keys or directions, not ${JSON.stringify(given)}.`,
    )
  const bare = typeof given === 'string' || Array.isArray(given) || 'key' in given
  const { description, repeat, opposite, ...rest } = (bare ? { keys: given } : given) as Partial<
    ButtonAction & VectorAction
  >
  const parts = new Map(Object.entries(rest).filter(([, keys]) => keys !== undefined))
  const allowed = parts.has('keys') ? ['keys'] : VECTOR_PARTS
  const stray = [...parts.keys()].find((part) => !allowed.includes(part))
  if (stray || !parts.size)
    throw new TypeError(
      `The action "${name}" takes either keys, or some of ${VECTOR_PARTS.join(', ')}${stray ? `, but has "${stray}"` : ''}.`,
    )
  for (const [part, keys] of parts)
    for (const text of alternativesOf(keys as Keys)) {
      const names = parseShortcut(text).flatMap((step) => step.keys)
      names.forEach(checkGamepadName)
      if (part === 'stick' && !isStickName(names.at(-1) ?? ''))
        throw new TypeError(`The stick of "${name}" is one of ${STICKS.join(', ')}, not "${text}".`)
    }
  checkOpposite(opposite)
  if (repeat) {
    checkDuration('repeat.delay', repeat.delay)
    checkPositive('repeat.interval', repeat.interval)
  }
  return { parts: parts as Map<Part, Keys>, description, repeat, opposite }
}
