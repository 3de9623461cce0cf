import { checkOptions, parseKeys } from '../keymap/plugin-host'
import {
  FORMAT,
  MOST_EVENTS,
  PHASES,
  VERSION,
  type StoredEvent,
  type StoredOptions,
  type StoredRecording,
} from './format'
import { restoreOptions } from './stored-setup'

/** Gives the path of the first thing that is wrong in a value, or undefined. */
type Check = (value: unknown) => string | undefined

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && !!value && !Array.isArray(value)

const is =
  (what: string, test: (value: unknown) => boolean): Check =>
  (value) =>
    test(value) ? undefined : ` should be ${what}`
const oneOf = (...choices: string[]): Check =>
  is(`one of ${choices.join(', ')}`, (value) => choices.includes(value as string))
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined ? undefined : check(value)

function firstFault<K>(
  keys: Iterable<K>,
  check: (key: K) => string | undefined,
  label: (key: K) => string,
): string | undefined {
  for (const key of keys) {
    const fault = check(key)
    if (fault) return label(key) + fault
  }
}

const list =
  (...items: Check[]): Check =>
  (value) => {
    if (!Array.isArray(value)) return ' should be a list'
    // One check is for every item; several are for the places of a tuple.
    const keys = (items.length > 1 ? items : value).keys()
    return firstFault(
      keys,
      (i) => (items[i] ?? items[0]!)(value[i]),
      (i) => `[${i}]`,
    )
  }

const shape = (required: Record<string, Check>, rest: Record<string, Check> = {}): Check => {
  const fields = [
    ...Object.entries(required),
    ...Object.entries(rest).map(([name, check]) => [name, optional(check)] as const),
  ]
  return (value) =>
    isRecord(value)
      ? firstFault(
          fields,
          ([name, check]) => check(value[name]),
          ([name]) => `.${name}`,
        )
      : ' should be an object'
}

/** A value that `use` takes without throwing. */
const accepted =
  (use: (value: unknown) => unknown): Check =>
  (value) => {
    try {
      use(value)
    } catch (error) {
      return ` is refused (${(error as Error).message})`
    }
  }

function recordingCheck(version: number): Check {
  const text = is('a string', (value) => typeof value === 'string')
  const flag = is('true or false', (value) => typeof value === 'boolean')
  const number = is('a number', Number.isFinite)
  const modes = { platform: oneOf('mac', 'windows', 'linux'), characterKeys: flag }
  const path = list(list(text))
  const key = shape(
    { id: text },
    {
      name: text,
      code: text,
      mods: number,
      bit: number,
      modifier: flag,
      printable: flag,
      fleeting: flag,
      readings: list(list(text, number, number)),
    },
  )
  const event = shape({}, { key: text, code: text, keyCode: number, location: number })
  const place = shape(
    {},
    {
      path,
      text: flag,
      kept: flag,
      owners: number,
      closesDialog: flag,
      inDialog: number,
    },
  )
  const blocked = oneOf('composing', 'prevented', 'filtered', 'stopped')
  const target = is('a number or null', (value) => value === null || Number.isFinite(value))
  const layer = shape(
    {},
    {
      parent: text,
      priority: number,
      exclusive: flag,
      target,
      activateOn: oneOf('focus', 'pointer'),
    },
  )
  const shortcut: Check = (value) =>
    text(value) ?? accepted((one) => parseKeys(one as string))(value)
  const isTrue = is('true', (value) => value === true)
  const phase = oneOf(...PHASES)
  const binding = shape(
    { ref: number, name: text, code: number, keys: list(shortcut) },
    {
      id: text,
      layer: text,
      userKeys: list(shape({ key: shortcut }, { when: isTrue, order: number })),
      options: (value) =>
        shape({})(value) ??
        accepted((one) => checkOptions(restoreOptions(one as StoredOptions)))(value),
      target,
      when: isTrue,
      phases: list(phase),
    },
  )
  const call = shape({ binding: number, name: text }, { phase, passed: flag })
  const kinds: Record<StoredEvent['type'], Check> = {
    down: shape({ key }, { event, secret: flag }),
    press: shape({ id: text, place }, { blocked }),
    repeat: shape({ key, place }, { event, blocked }),
    up: shape({ id: text, reason: oneOf('keyup', 'lost', 'removed') }, { event }),
    blur: shape({}),
    'field-click': shape({}),
    timer: shape({ due: number, delay: number }),
    signal: shape({ channel: text }),
    layer: shape(
      { name: text, active: flag, front: flag },
      { options: layer, removed: flag, byHandler: flag },
    ),
    bindings: shape({ set: list(binding), removed: list(number) }, { byRender: flag }),
    context: shape({ values: shape({}) }),
    pause: shape({ paused: flag }),
    run: shape({ id: text, path }, { binding: number }),
    configure: shape(modes),
  }
  const common = shape(
    { type: oneOf(...Object.keys(kinds)), time: number },
    { overdue: number, answers: list(list(text, flag)), fired: list(call), renders: flag },
  )
  return shape(
    {
      duration: is('0 or more', (value) => Number.isFinite(value) && (value as number) >= 0),
      start: shape({
        ...modes,
        time: number,
        paused: flag,
        context: shape({}),
        layers: list(list(text, flag, optional(layer))),
        ...(version > 1 && { bindings: list(binding), dialogs: optional(list(text)) }),
      }),
      events: list((value) => common(value) ?? kinds[(value as StoredEvent).type](value)),
    },
    { overdue: number },
  )
}

function refuse(reason: string): never {
  throw new Error(`The recording cannot be played: ${reason}.`)
}

function parse(text: string): unknown {
  try {
    // Some editors save a byte-order mark.
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch (error) {
    refuse(`it is not JSON (${(error as Error).message})`)
  }
}

/** Checks all of a recording, or its JSON text, in one pass. Throws an error that gives the cause. */
export function readRecording(given: unknown): StoredRecording {
  const data = typeof given === 'string' ? parse(given) : given
  if (!isRecord(data) || data.format !== FORMAT) refuse('it is not a keychart recording')
  const { version, events } = data
  if (typeof version === 'number' && version > VERSION)
    refuse(
      `its version, ${version}, is newer than this keychart, which reads up to version ${VERSION}`,
    )
  if (version !== 1 && version !== VERSION) refuse('it is damaged: it has no valid version')
  if (Array.isArray(events) && events.length > MOST_EVENTS)
    refuse(`it has ${events.length} events, and the limit is one million`)
  const fault = recordingCheck(version)(data)
  if (fault) refuse(`it is damaged: ${fault.slice(1)}`)

  const recording = data as unknown as StoredRecording
  let time = recording.start.time
  recording.events.forEach((event, i) => {
    // The duration is a difference of two readings, and may be off in its last digit.
    if (event.time < time || event.time > recording.start.time + recording.duration + 1e-3)
      refuse(`it is damaged: events[${i}].time is out of order, or past the end`)
    time = event.time
  })
  return recording
}
