import type { Library } from '../library'

/** The floor: one listener for each of keydown and keyup, which looks at the key and no more. */
export const library: Library = {
  sequences: false,
  prepare: (shortcuts, fire) => () => {
    const wanted = shortcuts[0]![0]!.key
    const listener = (event: KeyboardEvent): void => {
      if (event.key === wanted && event.type === 'keydown') fire(0)
    }
    document.addEventListener('keydown', listener)
    document.addEventListener('keyup', listener)
    return () => {
      document.removeEventListener('keydown', listener)
      document.removeEventListener('keyup', listener)
    }
  },
}
