// @vitest-environment jsdom
import { createReplay } from 'keychart'
import { createPalette } from 'keychart/palette'
import { describe, expect, test } from 'vitest'
import { mount } from '../elements/page'
import { rig } from '../support/rig'

describe.each([1, Infinity])('at speed %s, a replay ends with', (speed) => {
  const keys =
    (...shortcuts) =>
    async ({ keyboard, settle }) => {
      for (const shortcut of shortcuts) await (keyboard.press(shortcut), settle())
    }
  const open = ({ element, settle }) => ((element.open = true), settle())
  const close = ({ click }) => click('Close')
  const choose = ({ all, settle }) => (all('[role=option]')[1].click(), settle())

  test.each([
    ['palette', 'closed by Enter', [keys('Mod+K', 'Enter', 'Mod+P')], false, ['save', 'print']],
    ['palette', 'closed by a click on a command', [keys('Mod+K'), choose], false, ['print']],
    ['palette', 'closed by Escape', [keys('Mod+K', 'Escape', 'Mod+S')], false, ['save']],
    ['palette', 'opened a second time', [keys('Mod+K', 'Enter', 'Mod+K')], true, ['save']],
    ['palette', 'opened by the app, and closed by its key', [open, keys('Mod+K')], false, []],
    ['help', 'closed by its button', [keys('?'), close, keys('Mod+S')], false, ['save']],
    ['help', 'opened by the app', [open, keys('Mod+S')], true, []],
    ['help', 'opened by the app, and closed by Escape', [open, keys('Escape')], false, []],
  ])('<keychart-%s> %s', async (tag, _, steps, isOpen, fired) => {
    const user = await mount(`keychart-${tag}`)
    const recorder = createReplay(user.keymap)
    recorder.record()
    for (const step of steps) await step(user)
    const recording = recorder.stop()
    const layers = ({ keymap }) => keymap.layers().map(({ name, active }) => [name, active])
    const ending = layers(user)
    expect([user.element.open, await user.press()]).toEqual([isOpen, fired])
    user.element.remove()
    user.keymap.dispose()

    const page = await mount(`keychart-${tag}`)
    const replay = createReplay(page.keymap)
    const done = replay.play(recording, { speed, stopAtDifference: true })
    while (speed === 1 && replay.getSnapshot().state === 'playing')
      await page.settle().then(() => page.clock.advance(10))
    expect(await done).toEqual({ status: 'finished' })
    expect([await page.press(), page.element.open, page.errors]).toEqual([fired, isOpen, []])
    expect(layers(page)).toEqual(ending)
  })
})

test.each([
  ['ran a command', [], ({ keyboard, first }) => (keyboard.press('Mod+K'), first.run('archive'))],
  ['the app closed', [], ({ keyboard, first }) => (keyboard.press('Mod+K'), first.close())],
  ['was open throughout', ['Mod+K'], () => {}],
  ['the app opened, of two', [], ({ second }) => second.open()],
  ['was open before, and closed by its key', ['Mod+K'], ({ keyboard }) => keyboard.press('Mod+K')],
])('a palette of createPalette that %s ends as it did', async (_, before, session) => {
  function app() {
    const parts = rig()
    parts.bind('e', { id: 'archive' })
    const [first, second] = [createPalette(parts.keymap), createPalette(parts.keymap, { keys: '' })]
    const state = () => [first.getSnapshot().open, second.getSnapshot().open, [...parts.log]]
    return { ...parts, first, second, state, replay: createReplay(parts.keymap) }
  }
  const user = app()
  for (const key of before) user.keyboard.press(key)
  user.replay.record()
  await session(user)
  const [recording, ending] = [user.replay.stop(), user.state()]
  user.keymap.dispose()
  const { replay, state } = app()
  expect(await replay.play(recording, { speed: Infinity })).toEqual({ status: 'finished' })
  expect(state()).toEqual(ending)
})

describe.each(['palette', 'help'])('<keychart-%s>', (tag) => {
  const setOpen = (open) => (page) => ((page.element.open = open), page.settle())
  const type = ({ keyboard }) => keyboard.press('F7 F8 F9')
  const focusPassword = () =>
    document.body
      .appendChild(Object.assign(document.createElement('input'), { type: 'password' }))
      .focus()
  const remove = ({ element, settle }) => (element.remove(), settle())

  test.each([
    ['was open throughout', { before: [setOpen(true)], during: [type] }, true],
    ['opened over a password field', { during: [focusPassword, setOpen(true)] }, true],
    ['opened in events that were dropped', { during: [setOpen(true), type], limit: 3 }, true],
    ['was removed while it was open', { during: [setOpen(true), remove] }, false],
    ['is open only where it plays', { during: [type], there: [setOpen(true)] }, false],
  ])('that %s ends as it did', async (_, { before = [], during, there = [], limit }, isOpen) => {
    const user = await mount(`keychart-${tag}`)
    const recorder = createReplay(user.keymap, { limit })
    for (const step of [...before, recorder.record, ...during]) await step(user)
    const recording = recorder.stop()
    user.element.remove()
    user.keymap.dispose()

    const page = await mount(`keychart-${tag}`)
    for (const step of there) await step(page)
    const layers = page.keymap.layers()
    const done = createReplay(page.keymap).play(recording, { speed: Infinity })
    expect(page.keymap.layers()).toEqual(layers)
    expect([await done, page.element.open]).toEqual([{ status: 'finished' }, isOpen])
    expect([page.keymap.layers().length - layers.length, page.errors]).toEqual([
      +isOpen - there.length,
      [],
    ])
  })
})
