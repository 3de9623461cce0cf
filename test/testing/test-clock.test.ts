import { createTestClock } from 'keychart/testing'
import { expect, test } from 'vitest'

test('timers fire in time order, ties in the order set, each at its own time', () => {
  const clock = createTestClock()
  const log = []
  const set = (name, ms) => clock.setTimeout(() => log.push(`${name}@${clock.now()}`), ms)
  set('late', 30)
  set('first', 10)
  set('second', 10)
  set('beyond', 51)
  clock.setTimeout(() => set('nested', 5), 20)
  clock.clearTimeout(set('cleared', 15))
  expect(clock.pending).toBe(5)
  clock.advance(50)
  expect(log).toEqual(['first@10', 'second@10', 'nested@25', 'late@30'])
  expect([clock.now(), clock.pending]).toEqual([50, 1])
})

test.each([undefined, -5, NaN])('a delay of %s is due now, but waits for advance', (ms) => {
  const clock = createTestClock()
  const times = []
  clock.advance(7)
  clock.setTimeout(() => times.push(clock.now()), ms)
  expect(times).toEqual([])
  clock.advance(0)
  expect(times).toEqual([7])
})

test('a timer that throws stops time there, and the others stay set', () => {
  const clock = createTestClock()
  clock.setTimeout(() => {
    throw new Error('boom')
  }, 10)
  clock.setTimeout(() => {}, 20)
  expect(() => clock.advance(30)).toThrow('boom')
  expect([clock.now(), clock.pending]).toEqual([10, 1])
})

test('time never runs backwards when a timer advances it', () => {
  const clock = createTestClock()
  clock.setTimeout(() => clock.advance(100), 10)
  clock.advance(20)
  expect(clock.now()).toBe(110)
})

test.each([-1, NaN, Infinity, undefined])('advance(%s) is refused', (ms) => {
  expect(() => createTestClock().advance(ms)).toThrow(RangeError)
})

test('an endless chain of timers is an error, not a hang', () => {
  const clock = createTestClock()
  const again = () => clock.setTimeout(again, 0)
  again()
  expect(() => clock.advance(1)).toThrow('keeps setting another')
})
