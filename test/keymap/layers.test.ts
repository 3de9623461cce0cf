import { describe, expect, test } from 'vitest'
import { stage } from '../support/stage'

const names = (layers) => layers.map(({ name }) => name).join(' ')

test('a name gives the same layer, and options change only what they name', () => {
  const { keymap } = stage()
  const layer = keymap.layer('a', { priority: 2, exclusive: true, active: false })
  expect(keymap.layer('a')).toBe(layer)
  expect(keymap.layer('a', { priority: 3 })).toBe(layer)
  expect(layer).toMatchObject({ name: 'a', priority: 3, exclusive: true, active: false })
  expect(keymap.layer('__proto__')).toMatchObject({
    priority: 0,
    exclusive: false,
    active: true,
    parent: undefined,
  })
})

test('layers() lists all in order of precedence, and asking for one again does not move it', () => {
  const { keymap } = stage()
  for (const name of 'abc') keymap.layer(name)
  keymap.layer('low', { priority: -1, active: false })
  keymap.layer('a', { active: true })
  expect(names(keymap.layers())).toBe('c b a low')
  keymap.layer('a').activate()
  expect(names(keymap.layers())).toBe('a c b low')
})

test("a child keeps its own switch, and follows its parent's priority", () => {
  const { keymap, logs, play } = stage()
  const parent = keymap.layer('parent', { active: false })
  const child = keymap.layer('child', { parent })
  const binding = child.bind('x', logs('x'))
  expect([child.active, binding.live, play('x')]).toEqual([true, false, ''])
  keymap.layer('parent', { active: true, priority: 4 })
  expect([child.priority, binding.live, play('x')]).toEqual([4, true, 'x'])
})

test('`only` switches off the siblings, and no others', () => {
  const { keymap } = stage()
  const parent = keymap.layer('editor')
  keymap.layer('sidebar')
  keymap.layer('normal', { parent })
  keymap.layer('insert', { parent, active: false }).activate({ only: true })
  expect(names(keymap.layers().filter(({ active }) => active))).toBe('insert sidebar editor')
})

test('a layer that stops being exclusive hides nothing more', () => {
  const { keymap, bind, play } = stage()
  const binding = bind('x')
  keymap.layer('modal', { exclusive: true })
  expect([binding.live, play('x')]).toEqual([false, ''])
  keymap.layer('modal', { exclusive: false })
  expect([binding.live, play('x')]).toEqual([true, 'x'])
})

test('dispose removes its bindings and children, and frees the name', () => {
  const { keymap, bind, logs, play } = stage()
  bind('x')
  const layer = keymap.layer('modal', { exclusive: true })
  keymap.layer('child', { parent: layer }).bind('x', logs('child'))
  layer.dispose()
  layer.activate()
  expect([play('x'), keymap.layers(), keymap.bindings().length]).toEqual(['x', [], 1])
  expect(() => layer.bind('x', () => {})).toThrow('The layer is disposed.')
  const fresh = keymap.layer('modal')
  layer.dispose()
  expect([fresh === layer, fresh.exclusive, names(keymap.layers())]).toEqual([
    false,
    false,
    'modal',
  ])
})

test('bad options are named, and change nothing', () => {
  const { keymap } = stage()
  const a = keymap.layer('a')
  const b = keymap.layer('b', { parent: a })
  expect(() => keymap.layer('a', { parent: b })).toThrow(/inside itself/)
  expect(() => keymap.layer('c', { parent: stage().keymap.layer('a') })).toThrow(
    /not a layer of this keymap/,
  )
  expect(() => keymap.layer('c', { priority: NaN })).toThrow(/priority/)
  expect(() => keymap.layer('c', { activateOn: 'focus' })).toThrow(/no target/)
  expect(() => keymap.layer('c', { activateOn: 'hover', target: null })).toThrow(/activateOn/)
  expect([names(keymap.layers()), a.parent]).toEqual(['b a', undefined])
})

describe("`bind`'s option `layer`", () => {
  test.each([
    ['a layer', (layer) => layer],
    ['its name', (layer) => layer.name],
  ])('takes %s, and the binding comes and goes with it', (_, given) => {
    const { keymap, bind, play } = stage()
    const layer = keymap.layer('mail', { active: false, priority: 2 })
    const binding = bind('a', { layer: given(layer) })
    expect([binding.layer, layer.priority, play('a')]).toEqual([layer, 2, ''])
    layer.activate()
    expect(play('a')).toBe('a')
    layer.dispose()
    expect([play('a'), keymap.bindings()]).toEqual(['', []])
  })

  test('a new name makes the layer', () => {
    const { keymap, bind, play } = stage()
    bind('a', { layer: 'mail' })
    expect([names(keymap.layers()), play('a')]).toEqual(['mail', 'a'])
  })

  test('it holds for a map of handlers, and overrules the layer whose `bind` is called', () => {
    const { keymap, logs } = stage()
    const bindings = keymap.layer('other').bind({ a: logs('a'), b: logs('b') }, { layer: 'mail' })
    expect(names(bindings.map(({ layer }) => layer))).toBe('mail mail')
  })

  test('conflicts are those of that layer', () => {
    const { keymap, bind, logs } = stage({ onConflict: 'error' })
    bind('a')
    keymap.layer('mail').bind('b', logs('b'))
    bind('a', { layer: 'mail' })
    expect(() => bind('b', { layer: 'mail' })).toThrow('in the layer "mail"')
  })

  test.each([
    [
      'is disposed',
      ({ keymap }) => {
        const layer = keymap.layer('mail')
        layer.dispose()
        return layer
      },
    ],
    ["is another keymap's", () => stage().keymap.layer('mail')],
  ])('a layer that %s takes no key, and nor does a namesake', (_, make) => {
    const parts = stage()
    const layer = make(parts)
    parts.keymap.layer('mail')
    const binding = parts.bind('a', { layer })
    expect([parts.play('a'), binding.live, parts.keymap.bindings()]).toEqual(['', false, []])
    expect(binding.unbind).not.toThrow()
  })
})
