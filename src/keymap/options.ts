import type { BindingOptions, Handler } from './binding-api'
import type { Core } from './core'

export function checkHandler(handler: unknown): Handler {
  if (typeof handler === 'function') return handler as Handler
  const names = handler && typeof handler === 'object' ? Object.keys(handler) : undefined
  const wrong = names?.find((name) => /^on(?!(Press|Repeat|Tap|Hold|Release)$)/.test(name))
  if (!names || wrong)
    throw new TypeError(
      `A handler is a function, or an object with onPress, onRepeat, onTap, onHold or onRelease, not ${wrong ?? handler}.`,
    )
  return handler as Handler
}

function checkTime(name: string, ms: unknown): void {
  if (ms !== undefined && !(typeof ms === 'number' && ms >= 0))
    throw new RangeError(
      `${name} is a number of milliseconds, 0 or more, not ${typeof ms === 'string' ? `"${ms}"` : ms}.`,
    )
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function')
    throw new TypeError(`${name} is a function, not ${value ? `a ${typeof value}` : value}.`)
}

export function checkOptions(options: BindingOptions): BindingOptions {
  const { timeout, holdAfter, within, throttle, repeat, when, signal, onConflict } = options
  checkTime('timeout', timeout)
  checkTime('holdAfter', holdAfter)
  checkTime('within', within)
  checkTime('throttle', throttle)
  if (repeat && typeof repeat === 'object') {
    checkTime('repeat.delay', repeat.delay ?? NaN)
    checkTime('repeat.interval', repeat.interval ?? NaN)
  }
  if (when !== undefined) checkFunction('when', when)
  if (signal && !signal.addEventListener) throw new TypeError('signal is an AbortSignal.')
  // It would count as on for ever.
  if (typeof options.enabled === 'function')
    throw new TypeError('enabled is true or false. For a function, use when.')
  checkChoice('onConflict', onConflict, 'warn error replace allow')
  checkTarget(options.target)
  return options
}

/** A selector or a ref would be on no event's path, and the binding would never fire. */
export function checkTarget(target: unknown): void {
  // A form or a window has elements as properties, and one of them may be called "current".
  if (
    target &&
    (typeof target !== 'object' || ('current' in target && !('addEventListener' in target)))
  )
    throw new TypeError('target is an element, not a selector or a ref.')
}

export function checkChoice(name: string, value: string | undefined, choices: string): void {
  if (value !== undefined && !choices.split(' ').includes(value))
    throw new TypeError(`${name} is one of ${choices.replaceAll(' ', ', ')}, not "${value}".`)
}

/** A binding's own options over the keymap's defaults. */
export const withDefaults = (
  { config: { defaults } }: Core,
  own: BindingOptions,
): BindingOptions =>
  defaults
    ? {
        ...defaults,
        ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)),
      }
    : own
