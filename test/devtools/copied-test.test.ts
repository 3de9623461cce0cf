// @vitest-environment jsdom
import fc from 'fast-check'
import { createReplay } from 'keychart'
import { beforeEach, expect, test } from 'vitest'
import { rig } from '../support/rig'
import { openPanel } from './panel'
import { runCopied } from './run-copied'
import { PAGE, scenarios, stage } from './scenario'

beforeEach(() => void (document.body.innerHTML = PAGE))

async function copyTestOf(keymap, act) {
  const panel = openPanel(keymap)
  await panel.click('Replay')
  await panel.click('Record')
  act()
  await panel.click('Stop')
  await panel.click('Copy as a Vitest test')
  return panel.root.querySelector('pre').textContent
}

test('it passes as it is, and fails once a binding changes', async () => {
  const { keymap, keyboard, clock, bind, phases } = rig()
  const dialog = keymap.layer('it\'s "a" `dialog`\n', { exclusive: true, active: false })
  dialog.bind('Escape', dialog.deactivate, { id: 'close' })
  keymap.bind('o', () => dialog.activate(), { id: 'open' })
  keymap.bind('Space', phases('peek'), { id: 'peek' })
  bind('g i', { id: 'inbox', timeout: Infinity })
  const source = await copyTestOf(keymap, () => {
    keyboard.press('o g i Escape g')
    clock.advance(5000)
    keyboard.press('i')
    keyboard.hold('Space')
    clock.advance(300)
  })
  const expected = JSON.parse(/toEqual\((\[.*?),\s*\]\)/s.exec(source)[1] + ']')
  expect(expected).toEqual([
    'open',
    `${dialog.name}: close`,
    'inbox',
    'peek onPress',
    'peek onHold',
    'peek onRelease',
  ])
  await runCopied(source)
  await expect(runCopied(source.replace('timeout: Infinity', 'timeout: 1000'))).rejects.toThrow(
    'to deeply equal',
  )
})

test('it has a binding that was run from its row, with or without an id', async () => {
  const { keymap, bind, log } = rig()
  bind('a')
  bind('b', { id: 'bee' })
  bind('c', { when: () => false })
  bind('d', { enabled: false })
  const panel = openPanel(keymap)
  for (const label of ['Replay', 'Record', 'Bindings']) await panel.click(label)
  const buttons = await panel.all('.run button')
  for (const button of buttons) button.click()
  expect([log, buttons[3].disabled]).toEqual([['a', 'b'], true])
  expect(await panel.texts('td [role=status]')).toEqual([expect.stringContaining('Did not run')])
  for (const label of ['Replay', 'Stop', 'Copy as a Vitest test']) await panel.click(label)
  const source = panel.root.querySelector('pre').textContent
  expect(source).toMatch(/toEqual\(\[\s+"a",\s+"bee",\s+\]/)
  await runCopied(source)
})

test('the panel stops a replay before a difference, and shows it on the timeline', async () => {
  const { keymap, keyboard, bind, log } = rig()
  bind('e', { id: 'next' })
  const panel = openPanel(keymap)
  for (const label of ['Replay', 'Record']) await panel.click(label)
  keyboard.press('e')
  await panel.click('Stop')
  bind('e', { id: 'archive' })
  for (const label of ['At once', 'Play']) await panel.click(label)
  expect([log, await panel.texts('.differences li')]).toEqual([
    ['e'],
    ['e Differs at 0.0 s. It fired "next", and now fires "archive".'],
  ])
  expect(await panel.texts('.key .summary')).toContain(
    'Nothing fires. The replay stopped at a difference.',
  )
  expect(await panel.texts('td.count')).toEqual(['1', '0'])
})

test('it holds neither typing nor a password', async () => {
  const { keymap, keyboard, bind } = rig()
  bind('Any', { target: document.getElementById('password'), preventDefault: false })
  const source = await copyTestOf(keymap, () => {
    for (const id of ['field', 'password']) {
      document.getElementById(id).focus()
      keyboard.type('qz')
    }
  })
  expect(source).not.toMatch(/"[qz]"|Key[QZ]/)
  await runCopied(source)
})

test('an unknown field of a loaded recording stays data', async () => {
  const { keymap } = rig()
  const replay = createReplay(keymap)
  replay.record()
  const file = JSON.stringify({ ...replay.stop(), 'sent by (Ann)': true })
  const panel = openPanel(keymap)
  await panel.click('Replay')
  const [input] = await panel.all('[type=file]')
  const files = [{ arrayBuffer: async () => new TextEncoder().encode(file) }]
  Object.defineProperty(input, 'files', { value: files }).dispatchEvent(new Event('change'))
  for (const label of ['At once', 'Play', 'Copy as a Vitest test']) await panel.click(label)
  const source = panel.root.querySelector('pre').textContent
  expect(source).toContain('"sent by (Ann)": true')
  await runCopied(source)
})

test('it passes for any app and any keys', () =>
  fc.assert(
    fc.asyncProperty(scenarios, async (scenario) => {
      const app = stage(scenario)
      // A password's keys are never kept, and so cannot be played.
      const moves = scenario.moves.filter(([, place]) => place !== 'password')
      const source = await copyTestOf(app.keymap, () => moves.forEach(app.make))
      app.end()
      await runCopied(source)
    }),
    {
      seed: Number(process.env.SEED ?? 4),
      numRuns: 6 * Number(process.env.EFFORT ?? 1),
      endOnFailure: true,
    },
  ))

test.each([
  ['a sequence was pending', (keyboard) => keyboard.press('g')],
  ['a chord was begun', (keyboard) => keyboard.hold('a')],
  ['a key was held, whose hold opens a layer', (keyboard) => keyboard.hold('Space')],
])('it passes if %s when Record was pressed', async (_, begin) => {
  const { keymap, keyboard, clock, bind } = rig()
  const peek = keymap.layer('peek', { active: false })
  peek.bind('x', () => {})
  keymap.bind('Space', { onHold: () => peek.activate() })
  for (const keys of ['g', 'g i', 'a+i', 'x']) bind(keys)
  begin(keyboard)
  const source = await copyTestOf(keymap, () => {
    clock.advance(600)
    keyboard.press('i x')
  })
  expect(source).toMatch(/toEqual\(\[\s+"x",\s+\]\)/)
  await runCopied(source)
})

test.each([
  ['wins a key by being the newer one', {}, ({ bind }) => bind('[KeyE]', { id: 'other' })],
  ['fires once', { once: true }],
  ['is throttled', { throttle: 1000 }],
])('it passes if a binding that mounts again %s', async (_, options, addRival) => {
  const app = rig()
  const mount = () => app.bind('e', { id: 'archive', ...options })
  const first = mount()
  addRival?.(app)
  const source = await copyTestOf(app.keymap, () => {
    app.keyboard.press('e')
    first.unbind()
    mount()
    app.keyboard.press('e')
  })
  expect(app.log).toHaveLength(2)
  await runCopied(source)
})
