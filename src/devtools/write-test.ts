import type { Binding, Recording } from '../index'
import type { BindingStatus } from './binding-status'
import type { Call, CallLog, Effect } from './watch-calls'

// The options that decide what fires, apart from `target` and `when`.
const ROUTING_OPTIONS = [
  ...(['id', 'enabled', 'inInputs', 'global', 'repeat', 'throttle', 'holdAfter'] as const),
  ...(['timeout', 'eager', 'within', 'ordered', 'ignoreModifiers', 'once'] as const),
]

/** A value as source text. JSON alone would turn `Infinity` into null. */
function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (value && typeof value === 'object') return object(literals(value))
  return typeof value === 'number' ? String(value) : JSON.stringify(value)
}

const literals = (values: object): Record<string, string | undefined> =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, literal(value)]))

function object(fields: Record<string, string | undefined>): string {
  const present = Object.entries(fields).filter(([, source]) => source !== undefined)
  return present.length ? `{ ${present.map((field) => field.join(': ')).join(', ')} }` : '{}'
}

const layerSource = (name: string | undefined): string =>
  name === undefined ? 'keymap' : `keymap.layer(${literal(name)})`

function effectSource(effect: Effect): string {
  if (effect.type === 'pass') return 'match.pass()'
  if (effect.type === 'run') return `keymap.run(${literal(effect.id)})`
  if (effect.type === 'pause') return `keymap.${effect.paused ? 'pause' : 'resume'}()`
  return `${layerSource(effect.name)}.${effect.active ? 'activate' : 'deactivate'}()`
}

const labelOf = (binding: Binding, phase: Call['phase']): string =>
  (binding.layer ? `${binding.layer.name}: ` : '') +
  (binding.id ?? binding.keys.join(', ')) +
  (phase ? ` ${phase}` : '')

/** A callback that reports its call, and does to the keymap what the real one was seen to do. */
function callbackSource(binding: Binding, phase: Call['phase'], calls: readonly Call[]): string {
  const report = `called(${literal(labelOf(binding, phase))})`
  const turns = calls.flatMap((call, i) =>
    call.binding === binding && call.phase === phase
      ? [{ turn: i + 1, source: call.effects.map(effectSource).join('; ') }]
      : [],
  )
  const busy = turns.filter(({ source }) => source)
  if (!busy[0]) return `() => ${report}`
  const effects = turns.every(({ source }) => source === busy[0]!.source)
    ? [busy[0].source]
    : [
        'const turn = called.mock.calls.length',
        ...busy.map(({ turn, source }) => `if (turn === ${turn}) { ${source} }`),
      ]
  const parameters = busy.some(({ source }) => source.includes('match.')) ? '_event, match' : ''
  return `(${parameters}) => {\n${[report, ...effects].map((line) => `    ${line}\n`).join('')}  }`
}

function setUpSource({ layers, bindings, calls }: CallLog): string[] {
  const targets = [...layers, ...bindings.map(({ options }) => options)].map(({ target }) => target)
  const elements = [...new Set(targets.filter(Boolean))]
  const targetSource = (target: EventTarget | null | undefined): string | undefined =>
    target ? `element${elements.indexOf(target) + 1}` : literal(target)

  function bindSource({ binding, options, phases }: BindingStatus): string {
    const callback = (phase?: Call['phase']): string => callbackSource(binding, phase, calls)
    const handler = phases
      ? object(Object.fromEntries(phases.map((phase) => [phase, callback(phase)])))
      : callback()
    const settings = object({
      ...Object.fromEntries(ROUTING_OPTIONS.map((name) => [name, literal(options[name])])),
      target: targetSource(options.target),
      when: options.when && '() => true',
    })
    const keys = literal(binding.keys.length === 1 ? binding.keys[0] : binding.keys)
    const rest = settings === '{}' ? '' : `, ${settings}`
    return `${layerSource(binding.layer?.name)}.bind(${keys}, ${handler}${rest})`
  }

  return [
    "const keymap = createKeymap({ target: null, onConflict: 'allow' })",
    ...elements.map((_, i) => `const element${i + 1} = new EventTarget()`),
    ...layers.map(({ name, parent, target, ...rest }) => {
      const options = object({
        ...literals(rest),
        active: 'false',
        parent: parent === undefined ? undefined : layerSource(parent),
        target: targetSource(target),
      })
      return `keymap.layer(${literal(name)}, ${options})`
    }),
    ...bindings.map(bindSource),
  ]
}

/** A Vitest file that plays a recording, and expects the calls that it was seen to cause. */
export function writeTest(recording: Recording, log: CallLog): string {
  const { events, ...head } = recording
  const lines = (all: readonly string[], indent: string, end = ''): string =>
    all.map((line) => `${indent}${line}${end}\n`).join('')
  const expected = log.calls.map(({ binding, phase }) => literal(labelOf(binding, phase)))
  // A loaded recording may have any other field, and a bare name would become code.
  const fields = Object.entries(head).map(
    ([name, value]) => `${literal(name)}: ${JSON.stringify(value)}`,
  )
  return `import { createKeymap, createReplay } from 'keychart'
import { expect, test, vi } from 'vitest'

test('the recorded keys call the same handlers', async () => {
  const called = vi.fn()
  await createReplay(setUp(called)).play(JSON.stringify(recording), { speed: Infinity })
  expect(called.mock.calls.flat()).toEqual([
${lines(expected, '    ', ',')}  ])
})

// A stand-in for the app's keymap: put your own set-up here to test the real one. The recording
// switches the layers, and says what each \`when\` answered and where each key went.
function setUp(called = vi.fn()) {
${lines(setUpSource(log), '  ')}  return keymap
}

const recording = {
${lines(fields, '  ', ',')}  "events": [
${lines(
  events.map((event) => JSON.stringify(event)),
  '    ',
  ',',
)}  ],
}
`
}
