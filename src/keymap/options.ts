// Checks what the app passes in. Each error names the option and the cause.
import { parseSteps } from '../parser/parse'
import { ShortcutError } from '../parser/shortcut-error'
import { stepText } from '../parser/step'
import type { BindingOptions, Handler, LayerOptions } from '../routing/binding-api'
import type { KeymapConfig } from './keymap-api'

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
  // A function is truthy, so the binding would be on for ever.
  if (typeof options.enabled === 'function')
    throw new TypeError('enabled is true or false. For a function, use when.')
  checkChoice('onConflict', onConflict, 'warn error replace allow')
  checkTarget(options.target)
  return options
}

/** A selector or a ref would be on no event's path, and the binding would never fire. */
function checkTarget(target: unknown): void {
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

export function checkLayerOptions(name: string, options: LayerOptions): void {
  const { active, priority, target, activateOn } = options
  if (typeof active === 'function') throw new TypeError('active is true or false.')
  checkTarget(target)
  checkChoice('activateOn', activateOn, 'focus pointer')
  if (activateOn && target === undefined)
    throw new TypeError(`The layer "${name}" has activateOn, but no target.`)
  if (priority !== undefined && Number.isNaN(+priority))
    throw new TypeError(`priority is a number, not ${priority}.`)
}

export function checkConfig(config: KeymapConfig): void {
  if ('addEventListener' in config) throw new TypeError('Pass an element as { target }.')
  const { platform, defaults, onConflict, filter, onError, remap } = config
  checkChoice('platform', platform, 'mac windows linux')
  checkOptions({ onConflict })
  if (defaults) checkOptions(defaults)
  if (filter) checkFunction('filter', filter)
  if (onError) checkFunction('onError', onError)
  parseRemap(remap)
}

export const parseRemap = (remap: KeymapConfig['remap']): Map<string, string> | undefined =>
  remap && new Map(Object.entries(remap).map(([from, to]) => [singleKey(from), singleKey(to)]))

function singleKey(text: string): string {
  const [step, second] = parseSteps(text)
  const name = stepText(step!)
  if (second || /.\+|^(Mod|Any)$/.test(name))
    throw new ShortcutError(text, 0, 'remap takes single keys')
  return name
}

/** Options over their defaults. An option that is `undefined` takes the default. */
export const withDefaults = (
  defaults: BindingOptions | undefined,
  own: BindingOptions,
): BindingOptions =>
  defaults
    ? {
        ...defaults,
        ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined)),
      }
    : own

/** Compares options, and plain objects in them such as `repeat`. Any two functions count as equal. */
export const optionsDiffer = (a: unknown, b: unknown, depth = 2): boolean =>
  a !== b &&
  !(typeof a === 'function' && typeof b === 'function') &&
  (!depth ||
    !isPlainObject(a) ||
    !isPlainObject(b) ||
    Object.keys({ ...a, ...b }).some((name) => optionsDiffer(a[name], b[name], depth - 1)))

const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  value?.constructor === Object
