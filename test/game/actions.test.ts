import { describe, expect, test } from 'vitest'
import { ShortcutError } from 'keychart'
import { createActions } from 'keychart/game'
import { createSettings } from 'keychart/settings'
import { after, MAP, setup, stateOf } from './setup'

describe('polling', () => {
  test('the state changes only at a tick', () => {
    const { actions, down, up, clock } = setup()
    expect(down(' ')).toBe(true)
    expect(actions.isDown('jump')).toBe(false)
    clock.advance(10)
    const first = after(actions, 'jump')
    expect(first).toMatchObject({
      isDown: true,
      wasPressed: true,
      wasUp: true,
      heldFor: 10,
      value: 1,
    })
    clock.advance(20)
    expect(stateOf(actions, 'jump')).toEqual(first)
    expect(after(actions, 'jump')).toMatchObject({ wasPressed: false, wasUp: false, heldFor: 30 })
    up(' ')
    expect(after(actions, 'jump')).toMatchObject({
      isDown: false,
      wasReleased: true,
      wasDown: true,
      heldFor: 0,
      value: 0,
    })
    expect(after(actions, 'jump')).toMatchObject({ wasReleased: false, wasDown: false })
  })

  test('taps within a tick are seen once', () => {
    const { actions, tap } = setup()
    tap(' ')
    tap(' ')
    expect(after(actions, 'jump')).toMatchObject({
      isDown: false,
      wasDown: true,
      pressCount: 2,
      releaseCount: 2,
    })
    expect(after(actions, 'jump')).toMatchObject({ wasDown: false, pressCount: 0, releaseCount: 0 })
  })

  test('auto-repeat makes no edges, and is still prevented', () => {
    const { actions, down } = setup()
    down(' ')
    actions.tick()
    expect(down(' ', { repeat: true })).toBe(true)
    expect(after(actions, 'jump')).toMatchObject({ isDown: true, pressCount: 0, releaseCount: 0 })
  })

  test('an action repeats at its own rate, up to its release', () => {
    const { actions, down, up, clock } = setup({
      shift: { keys: 'a', repeat: { delay: 200, interval: 50 } },
    })
    down('a')
    const counts = [199, 1, 49, 101].map(
      (ms) => (clock.advance(ms), after(actions, 'shift').pressCount),
    )
    expect(counts).toEqual([1, 1, 0, 3])
    expect(actions.wasUp('shift')).toBe(false)
    clock.advance(60)
    up('a')
    clock.advance(500)
    expect(after(actions, 'shift')).toMatchObject({ pressCount: 1, releaseCount: 1 })
  })

  test('an action is down while any of its inputs is', () => {
    const { actions, down, up } = setup({ fire: ['a', 'b'] })
    down('a')
    down('b')
    up('a')
    expect(after(actions, 'fire')).toMatchObject({ isDown: true, pressCount: 1, releaseCount: 0 })
    up('b')
    expect(after(actions, 'fire')).toMatchObject({ isDown: false, releaseCount: 1 })
  })

  test('one key drives several actions, and each lets go by itself', () => {
    const { actions, keymap, down, up } = setup({ ...MAP, climb: 'w', glide: '[KeyW]' })
    const downs = () => (
      actions.tick(),
      ['move', 'climb', 'glide'].filter((name) => actions.isDown(name))
    )
    down('w')
    expect(downs()).toEqual(['move', 'climb', 'glide'])
    expect(keymap.conflicts()).toEqual([])
    actions.remove('glide')
    expect(downs()).toEqual(['move', 'climb'])
    up('w')
    expect(downs()).toEqual([])
  })

  test('modifiers block nothing, in either order', () => {
    const { actions, down, up } = setup({ ...MAP, run: 'Shift' })
    down('Control', { ctrlKey: true })
    down('Shift', { shiftKey: true, ctrlKey: true })
    down('W', { shiftKey: true, ctrlKey: true })
    actions.tick()
    expect([actions.isDown('run'), actions.vector('move')]).toEqual([true, { x: 0, y: -1 }])
    up('Shift', { ctrlKey: true })
    actions.tick()
    expect([actions.isDown('run'), actions.isDown('move')]).toEqual([false, true])
  })

  test('a diagonal has length 1, and a vector that was kept does not change', () => {
    const { actions, down } = setup()
    down('d')
    const kept = after(actions, 'move').vector
    down('s')
    const { vector, value } = after(actions, 'move')
    expect([kept, value]).toEqual([{ x: 1, y: 0 }, 1])
    expect(vector).toEqual({
      x: expect.closeTo(Math.SQRT1_2, 10),
      y: expect.closeTo(Math.SQRT1_2, 10),
    })
  })

  test.each([
    [undefined, 0],
    ['last', 1],
    ['first', -1],
  ])('opposite keys under the rule %s', (opposite, x) => {
    for (const { actions, down, up } of [
      setup(MAP, { opposite }),
      setup({ move: { ...MAP.move, opposite } }),
    ]) {
      down('a')
      down('d')
      expect(after(actions, 'move').vector).toEqual({ x, y: 0 })
      up('d')
      expect(after(actions, 'move').vector).toEqual({ x: -1, y: 0 })
    }
  })

  test('held time follows a game clock', () => {
    let time = 500
    const { actions, down, clock } = setup(MAP, { clock: { now: () => time } })
    down(' ')
    clock.advance(1000)
    time += 16
    expect(after(actions, 'jump').heldFor).toBe(16)
  })
})

describe('on the dispatcher', () => {
  test('a pause layer releases actions and hides them', () => {
    const { actions, keymap, down, tap } = setup(MAP, (keymap) => ({ layer: keymap.layer('play') }))
    const pause = keymap.layer('pause', { exclusive: true, active: false })
    const menu = createActions(keymap, { confirm: 'Space' }, { layer: pause })
    down('w')
    actions.tick()
    pause.activate()
    tap(' ')
    expect(after(actions, 'move')).toMatchObject({ isDown: false, wasReleased: true })
    expect([actions.wasPressed('jump'), after(menu, 'confirm').wasPressed]).toEqual([false, true])
  })

  test('a blur releases', () => {
    const { actions, keymap, down } = setup()
    down(' ')
    keymap.handle({ type: 'blur' })
    expect(after(actions, 'jump')).toMatchObject({ isDown: false, releaseCount: 1 })
  })

  test('settings can move a held action to a lone modifier, which blocks no other action', () => {
    const { actions, keymap, down } = setup({ ...MAP, run: 'Shift' })
    const settings = createSettings(keymap, { storage: null })
    settings.removeKey('run', 'Shift')
    settings.addKey('run', 'Control')
    const exported = settings.export()
    settings.reset()
    expect(settings.import(exported).problems).toEqual([])
    down('Control', { ctrlKey: true })
    down('w', { ctrlKey: true })
    expect(actions.getSnapshot().run).toEqual({ keys: ['Control'] })
    expect([after(actions, 'run').isDown, actions.isDown('move')]).toEqual([true, true])
  })

  test('actions are commands, which run and settings reach', () => {
    const { actions, keymap, tap, down } = setup()
    const settings = createSettings(keymap, { storage: null })
    const seen = []
    actions.subscribe((map) => seen.push(map.move.up))
    settings.rebind('move.up', 'ArrowUp')
    settings.rebind('jump', 'j')
    expect(seen).toEqual([['ArrowUp'], ['ArrowUp']])
    tap(' ')
    tap('j')
    keymap.run('jump')
    down('ArrowUp')
    expect(after(actions, 'jump').pressCount).toBe(2)
    expect(actions.vector('move')).toEqual({ x: 0, y: -1 })
  })
})

describe('changes', () => {
  test('listeners hear each edge as it happens, and one that throws harms nothing', () => {
    const { actions, down, up, clock, errors } = setup()
    const log = []
    actions.onDown('jump', () => {
      throw new Error('boom')
    })
    const stop = actions.onDown('jump', () => log.push('down'))
    actions.onUp('jump', (ms) => log.push(ms))
    down(' ')
    clock.advance(40)
    up(' ')
    stop()
    down(' ')
    expect([log, errors.length, after(actions, 'jump').pressCount]).toEqual([['down', 40], 2, 2])
  })

  test('actions are added, rebound and removed', () => {
    const { actions, keymap, down, up } = setup({ jump: 'Space' })
    const maps = []
    actions.subscribe((map) => maps.push(map))
    actions.add('duck', 'c')
    down('c')
    expect(after(actions, 'duck').isDown).toBe(true)
    actions.rebind('duck', { left: 'x' })
    expect(after(actions, 'duck').wasReleased).toBe(true)
    up('c')
    down('x')
    expect(after(actions, 'duck').vector).toEqual({ x: -1, y: 0 })
    actions.remove('duck')
    expect(after(actions, 'duck')).toMatchObject({ isDown: false, wasReleased: true })
    const jump = { keys: ['Space'] }
    expect(maps).toEqual([
      { jump, duck: { keys: ['c'] } },
      { jump, duck: { left: ['x'] } },
      { jump },
    ])
    expect(actions.getSnapshot()).toBe(maps[2])
    actions.dispose()
    expect(keymap.bindings()).toEqual([])
  })

  test('a key that is held while its action is rebound does not stick', () => {
    const { actions, down, up } = setup()
    down(' ')
    actions.rebind('jump', 'j')
    up(' ')
    expect(after(actions, 'jump')).toMatchObject({ isDown: false, releaseCount: 1 })
  })

  test('a freeze releases, ignores, and leaves down only what still is', () => {
    const { actions, down, up, tap } = setup()
    down(' ')
    down('w')
    actions.tick()
    actions.freeze()
    expect(after(actions, 'jump')).toMatchObject({ isDown: false, wasReleased: true })
    up(' ')
    tap(' ')
    actions.unfreeze()
    expect(after(actions, 'jump')).toMatchObject({ wasDown: false, pressCount: 0 })
    expect(actions.isDown('move')).toBe(true)
  })

  test('a timed freeze ends on time, also between ticks', () => {
    const { actions, tap, clock } = setup()
    actions.freeze(100)
    clock.advance(99)
    tap(' ')
    expect(actions.frozen).toBe(true)
    clock.advance(1)
    expect(actions.frozen).toBe(false)
    tap(' ')
    expect(after(actions, 'jump').pressCount).toBe(1)
  })
})

test.each([
  [{ jump: 'Spcae' }, {}, ShortcutError],
  [{ jump: 'GamepadZ' }, {}, /There is no "GamepadZ".*GamepadA/],
  [{ jump: null }, {}, /"jump" needs keys/],
  [{ move: { upp: 'w' } }, {}, /has "upp"/],
  [{ move: { stick: 'GamepadA' } }, {}, /stick of "move"/],
  [{ a: { keys: 'a', repeat: { delay: 1, interval: 0 } } }, {}, /repeat.interval/],
  [{}, { deadZone: 1 }, /deadZone/],
  [{}, { player: 0 }, /player is a whole number from 1/],
  [{}, { opposite: 'both' }, /opposite/],
  [{}, { element: null }, /element/],
  [{}, { player: '1' }, /not "1"/],
  [{}, { transform: 2 }, /transform is a function/],
  [{}, new EventTarget(), /object of options/],
])('%j with %j is refused, and binds nothing', (map, options, error) => {
  const { keymap } = setup({})
  expect(() => createActions(keymap, { fine: 'f', ...map }, options)).toThrow(error)
  expect(keymap.bindings()).toEqual([])
})

test('an unknown action is named', () => {
  expect(() => setup().actions.isDown('jmup')).toThrow(
    'There is no action "jmup". The map has jump, move.',
  )
})

test("a layer's name in place of the layer is refused", () => {
  expect(() => setup(undefined, { layer: 'play' })).toThrow(/keymap.layer\(name\) gives, not play/)
})
