import { reportTo } from '../../extension/host'
import type { Keymap } from '../../index'
import type { Vector } from '../vector'
import type { ActionsOptions } from './actions-api'

type Transform = NonNullable<ActionsOptions['transform']>

/** A transform that fails is reported and leaves the point as it is, so that the tick is not lost. */
export function guardTransform(keymap: Keymap, transform: Transform): Transform {
  // Not through `callGuarded`, which would allocate on every tick.
  return (point): Vector => {
    try {
      const result = transform(point) ?? point
      if (typeof result.x === 'number' && typeof result.y === 'number') return result
      throw new TypeError('transform gives { x, y }, and cannot be async.')
    } catch (error) {
      reportTo(keymap, error)
      return point
    }
  }
}
