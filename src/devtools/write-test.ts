import type { Recording } from '../index'
import { groupBy, MASK_LAYER } from '../keymap/plugin-host'
import {
  restoreOptions,
  storedBindingsOf,
  type StoredBinding,
  type StoredLayer,
  type StoredRecording,
} from '../replay/index'
import { distinctBindings } from './distinct-bindings'
import type { Call, CallLog, Effect } from './watch-calls'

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

const labelOf = (name: string, phase: Call['phase']): string => (phase ? `${name} ${phase}` : name)

/** A callback that reports its call, and does to the keymap what the real one was seen to do. */
function callbackSource(name: string, phase: Call['phase'], calls: readonly Call[]): string {
  const report = `called(${literal(labelOf(name, phase))})`
  const turns = calls.flatMap((call, i) =>
    call.name === name && call.phase === phase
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

/** A thing as it first was, but with the element that it got later, as from a ref. */
const firstOf = <State extends StoredLayer | StoredBinding>(states: readonly State[]): State => ({
  ...states[0]!,
  target: states.find(({ target }) => target)?.target ?? states[0]!.target,
})

/** Every layer and binding that a recording has at any time. The replay says when each one is there. */
function setUpOf(recording: StoredRecording, log: CallLog): Omit<CallLog, 'calls'> {
  if (recording.version === 1) {
    const withUserKeys = (binding: StoredBinding): StoredBinding => ({
      ...binding,
      keys: binding.userKeys?.map(({ key }) => key) ?? binding.keys,
    })
    return { layers: log.layers, bindings: log.bindings.map(withUserKeys) }
  }
  const layers = [
    ...recording.start.layers.map(([name, , options]) => ({ ...options, name })),
    ...recording.events.flatMap((event) =>
      event.type === 'layer' && !event.removed ? { ...event.options, name: event.name } : [],
    ),
  ]
  return {
    layers: new Map(
      [...groupBy(layers, ({ name }) => name)].map(([name, all]) => [name, firstOf(all)]),
    ),
    bindings: distinctBindings(
      recording,
      [...groupBy(storedBindingsOf(recording), ({ ref }) => ref).values()].map(firstOf),
    ),
  }
}

function setUpSource(recording: StoredRecording, log: CallLog): string[] {
  const { layers, bindings } = setUpOf(recording, log)
  const targets = [...layers.values(), ...bindings].map(({ target }) => target)
  const elements = [...new Set(targets.filter(Boolean))]
  const targetSource = (target: StoredLayer['target']): string | undefined =>
    target ? `element${elements.indexOf(target) + 1}` : literal(target)

  function bindSource({ name, id, layer, keys, phases, ...stored }: StoredBinding): string {
    const callback = (phase?: Call['phase']): string =>
      layer === MASK_LAYER ? '() => {}' : callbackSource(name, phase, log.calls)
    const handler = phases
      ? object(Object.fromEntries(phases.map((phase) => [phase, callback(phase)])))
      : callback()
    const options = object({
      ...literals({ id, ...restoreOptions(stored.options) }),
      target: targetSource(stored.target),
      when: stored.when && '() => true',
    })
    const rest = options === '{}' ? '' : `, ${options}`
    return `${layerSource(layer)}.bind(${literal(keys.length === 1 ? keys[0] : keys)}, ${handler}${rest})`
  }

  return [
    "const keymap = createKeymap({ target: null, onConflict: 'allow' })",
    ...elements.map((_, i) => `const element${i + 1} = new EventTarget()`),
    ...[...layers].map(([name, { parent, target, priority, exclusive, activateOn }]) => {
      const options = object({
        ...literals({ priority, exclusive, activateOn, active: false }),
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
  const expected = log.calls.map(({ name, phase }) => literal(labelOf(name, phase)))
  // A loaded recording may have any other field, and a bare name would become code.
  const fields = Object.entries(head).map(
    ([name, value]) => `${literal(name)}: ${JSON.stringify(value)}`,
  )
  return `import { createKeymap, createReplay } from 'keychart'
import { expect, test, vi } from 'vitest'

test('the recorded keys call the same handlers', async () => {
  const called = vi.fn()
  const { differences } = await createReplay(setUp(called)).play(JSON.stringify(recording), {
    speed: Infinity,
    stopAtDifference: true,
  })
  expect(called.mock.calls.flat()).toEqual([
${lines(expected, '    ', ',')}  ])
  if (differences.length) throw new Error('The replay differs: ' + JSON.stringify(differences))
})

// A stand-in for the app's keymap. The recording switches the layers and bindings, and says what
// each \`when\` answered and where each key went. To test the real app, either:
// - bind your own keys here, and keep the lines that name "keychart": the help sheet and palette.
// - or render the app with a keymap and play on that. Then drop \`called\`, and check \`differences\`.
function setUp(called = vi.fn()) {
${lines(setUpSource(recording as StoredRecording, log), '  ')}  return keymap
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
