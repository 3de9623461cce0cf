import { createTestMachine } from '@xstate/test'
import { expect, test } from 'vitest'
import { createActor, createMachine } from 'xstate'
import { createCoverage } from './coverage'
import { toursOf } from './tours'

const door = {
  id: 'door',
  initial: 'shut',
  states: {
    shut: { on: { PUSH: 'open', LOCK: 'locked' } },
    open: { on: { PUSH: 'shut' } },
    locked: {},
  },
}

test('coverage names what a machine has not been through', () => {
  const { inspect, unreached } = createCoverage()
  createActor(createMachine(door), { inspect }).start().send({ type: 'PUSH' })
  expect(unreached('door')).toEqual([
    'door.shut on LOCK #1 -> door.locked',
    'door.open on PUSH #1 -> door.shut',
    'door.locked',
  ])
  expect(() => unreached('window')).toThrow('No machine "window" ran')
})

test('the tours of a model take all of its transitions', () => {
  const { inspect, unreached } = createCoverage()
  for (const { steps } of toursOf(createTestMachine(door))) {
    const actor = createActor(createMachine(door), { inspect }).start()
    for (const { event } of steps.slice(1)) actor.send(event)
  }
  expect(unreached('door')).toEqual([])
})
