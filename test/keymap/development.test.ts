// @vitest-environment jsdom
import { createKeymap } from 'keychart'
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { stage } from '../support/stage'

const nothing = () => {}
const warnings = () => console.warn.mock.calls.map(([message]) => message)

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(nothing))
afterEach(() => (vi.restoreAllMocks(), vi.unstubAllEnvs()))

function frameBody() {
  const frame = document.body.appendChild(document.createElement('iframe'))
  onTestFinished(() => frame.remove())
  return frame.contentDocument.body
}

// Each has what the warning says, and makes the mistake.
const MISTAKES = [
  [
    '"inInput" is not an option of a binding.*"inInputs"',
    ({ bind }) => bind('a', { inInput: true }),
  ],
  [
    '"preventdefault" is not an option of a binding.*"preventDefault"',
    ({ bind }) => bind('a').update({ preventdefault: false }),
  ],
  [
    '"enable" is not an option of a binding.*"enabled"',
    ({ keymap }) => keymap.bind({ a: nothing, b: nothing }, { enable: false }),
  ],
  [
    '"timout" is not an option of a binding.*"timeout"',
    ({ keymap }) => keymap.configure({ defaults: { timout: 1 } }),
  ],
  ['"toString" is not an option of a binding', ({ bind }) => bind('a', { toString: 1 })],
  [
    '"exclusiv" is not an option of a layer.*"exclusive"',
    ({ keymap }) => keymap.layer('x', { exclusiv: true }),
  ],
  [
    '"prio" is not an option of a layer.*"priority"',
    ({ keymap }) => (keymap.layer('x'), keymap.layer('x', { prio: 1 })),
  ],
  [
    '"platfrom" is not an option of a keymap.*"platform"',
    ({ keymap }) => keymap.configure({ platfrom: 'mac' }),
  ],
  [
    '"inDialogs" is not an option of a keymap.*"defaults"',
    ({ keymap }) => keymap.configure({ inDialogs: false }),
  ],
  ['document that the keymap does not hear', ({ bind }) => bind('a', { target: frameBody() })],
  [
    'document that the keymap does not hear',
    ({ keymap }) => keymap.layer('x', { target: frameBody() }),
  ],
  ['"F2" never fires, since an older keymap', ({ bind }) => bind('F2')],
]

async function makeTwice(mistake) {
  stage().bind('F2')
  const parts = stage()
  mistake(parts)
  mistake(parts)
  await Promise.resolve()
  parts.bind('z')
  expect([parts.play('z'), parts.errors]).toEqual(['z', []])
}

test.each(MISTAKES)('%s is said once, and breaks nothing', async (pattern, mistake) => {
  await makeTwice(mistake)
  expect(warnings()).toEqual([expect.stringMatching(new RegExp(`^keychart: .*${pattern}`))])
})

test.each(MISTAKES)('%s is not said in production', async (_, mistake) => {
  vi.stubEnv('NODE_ENV', 'production')
  await makeTwice(mistake)
  expect(warnings()).toEqual([])
})

test('`createKeymap` checks its own options', () => {
  createKeymap({ target: null, onerror: nothing, default: {} })
  expect(warnings()).toEqual([
    expect.stringContaining('"onError"'),
    expect.stringContaining('"defaults"'),
  ])
})

test('a frame that the app listens to straight after binding is no mistake', async () => {
  const { keymap, bind } = stage()
  const target = frameBody()
  bind('a', { target })
  keymap.listen(target.ownerDocument)
  await Promise.resolve()
  expect(warnings()).toEqual([])
})

test.each([
  ['frozen', () => Object.freeze({ addEventListener: nothing, removeEventListener: nothing })],
  ['no node', () => new EventTarget()],
  ['in a document with no window', () => document.implementation.createHTMLDocument().body],
])('a target that is %s neither throws nor warns', async (_, make) => {
  const target = make()
  const keymap = createKeymap({ target })
  keymap.bind('a', nothing, { target })
  keymap.layer('x', { target })
  keymap.dispose()
  await Promise.resolve()
  expect(warnings()).toEqual([])
})

describe('an older keymap with the same keys', () => {
  test.each([
    ['has a condition', { when: () => true }],
    ['fires once', { once: true }],
    ['is disabled', { enabled: false }],
    ['prevents nothing', { preventDefault: false }],
    ['has a target', { target: {} }],
    ['leaves dialogs alone', { inDialogs: false }],
    ['leaves fields to the newer one', {}, { inInputs: true }],
    ['comes after a capture', {}, { capture: true }],
  ])('is no mistake if its binding %s', (_, older, newer) => {
    stage().bind('a', older)
    stage().bind('a', newer)
    expect(warnings()).toEqual([])
  })

  test.each([
    ['is disposed', (keymap) => keymap.dispose()],
    ['is paused', (keymap) => keymap.pause()],
    ['has a filter', (keymap) => keymap.configure({ filter: () => true })],
    ['has moved', (keymap) => keymap.configure({ target: null })],
    ['has character keys off', (keymap) => keymap.configure({ characterKeys: false })],
  ])('is no mistake if it %s', (_, change) => {
    const older = stage()
    older.bind('a')
    change(older.keymap)
    stage().bind('a')
    expect(warnings()).toEqual([])
  })

  test('is named once however many keys it takes, and however they are spelled', () => {
    stage().bindAll('Mod+s', 'g i')
    stage().bindAll('ctrl-s', 'g i')
    expect(warnings()).toEqual([expect.stringMatching(/"Control\+s".*hot reload/)])
  })
})
