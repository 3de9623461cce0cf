// Bindings that change while a key is on its way: during a wait, or from an actor's subscriber.
import { describe, expect, test } from 'vitest'
import { stage } from '../support/stage'

describe('an update that keeps the keys loses no pending key', () => {
  test.each([
    ['g', 'g g', 'g', '1000ms'],
    ['j', ['j+k', { within: 50 }], '+j', '50ms'],
  ])('%s, which waits for %j', (keys, longer, before, after) => {
    const { bindAll, play } = stage()
    const [short] = bindAll(keys, longer)
    play(before)
    short.update({ description: 'New' })
    expect(play(after)).toBe(keys)
  })

  test('nor the turn of the next in line', () => {
    const { keymap, bind, play } = stage()
    const next = bind('x')
    keymap.bind('x', (_, match) => (next.update({ description: 'New' }), match.pass()))
    expect(play('x')).toBe('x')
  })

  test('and its new options hold for a sequence that was pressed before', () => {
    const { bindAll, play } = stage()
    const [, last] = bindAll('g a', 'g b')
    expect(play('g b')).toBe('g b')
    last.update({ timeout: 2000, ignoreModifiers: true })
    expect(play('g 1500ms Alt+b')).toBe('g b')
  })
})

describe("an actor's subscriber", () => {
  const on = (actor, state, act) => actor.subscribe((snapshot) => snapshot.matches(state) && act())

  test.each(['unbind', 'dispose'])('may %s as the press is taken', (how) => {
    const { keymap, phases, play } = stage()
    const binding = keymap.bind('a', phases('a'))
    on(binding.actor, 'held', how === 'unbind' ? binding.unbind : keymap.dispose)
    expect(play('a')).toBe('a:press, a:release(removed)')
  })

  test('may unbind a binding that is about to be released', () => {
    const { keymap, phases, play } = stage()
    const [a, b] = ['a', 'b'].map((key) => keymap.bind(key, phases(key)))
    play('+a +b')
    on(a.actor, 'idle', b.unbind)
    expect(play('blur')).toBe('a:release(lost), b:release(lost)')
  })

  test("may unbind from the dispatcher's transition", () => {
    const { keymap, phases, play } = stage()
    const binding = keymap.bind('a', phases('a'))
    play('+a')
    on(keymap.actor, 'listening', binding.unbind)
    expect(play('-a')).toBe('a:tap, a:release')
  })

  test('may disable its binding, and the others on the prefix go on working', () => {
    const { bindAll, play } = stage()
    const [, last] = bindAll('g a', 'g b')
    on(last.actor, 'sequence', () => last.update({ enabled: false }))
    expect([play('g a g a g b'), last.enabled]).toEqual(['g a, g a', false])
  })
})

test('a `when` may unbind during a repeat on the clock', () => {
  const { keymap, phases, play, log } = stage()
  const when = () => !log.length || (binding.unbind(), false)
  const binding = keymap.bind('a', phases('a'), { when, repeat: { delay: 100, interval: 100 } })
  expect(play('+a 100ms')).toBe('a:press, a:release(removed)')
})

test('`Any` goes on repeating on the clock when a modifier goes down', () => {
  const { bind, play } = stage()
  bind('Any', { repeat: { delay: 100, interval: 100 } })
  expect(play('+a +Shift 100ms')).toBe('Any, Any')
})
