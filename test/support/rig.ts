import { createKeymap } from 'keychart'
import { createKeyboard, createTestClock } from 'keychart/testing'
import { onTestFinished } from 'vitest'

export const PHASES = ['onPress', 'onRepeat', 'onTap', 'onHold', 'onRelease']

/** A keymap on a simulated clock, a keyboard that types into it, and a log of what fires. */
export function rig({ layout = 'us', platform = 'linux', ...options } = {}) {
  const clock = createTestClock()
  const [log, errors] = [[], []]
  const onError = (error) => errors.push(error)
  const keymap = createKeymap({ platform, clock, onConflict: 'allow', onError, ...options })
  const keyboard = createKeyboard(options.target ?? globalThis.document ?? keymap, {
    layout,
    platform,
  })
  onTestFinished(keymap.dispose)

  const logs = (name) => () => void log.push(name)
  const phases = (name) =>
    Object.fromEntries(
      PHASES.map((phase) => [
        phase,
        (_, { reason }) =>
          void log.push(
            `${name}:${phase.slice(2).toLowerCase()}${phase === 'onRelease' && reason !== 'keyup' ? `(${reason})` : ''}`,
          ),
      ]),
    )
  const bind = (keys, bindOptions = {}) => keymap.bind(keys, logs(keys), bindOptions)
  return { keymap, keyboard, clock, log, errors, logs, phases, bind }
}
