import { afterAll, afterEach, beforeAll, beforeEach, describe, expect } from 'vitest'
import { commands } from './behaviour/commands'
import { layers } from './behaviour/layers'
import { providers } from './behaviour/providers'
import { serverRendering } from './behaviour/server-rendering'
import { shortcuts } from './behaviour/shortcuts'
import { values } from './behaviour/values'
import { FRAMEWORKS } from './support/bundle'
import { createApp } from './support/create-app'
import { openPage } from './support/open-page'

describe.each(FRAMEWORKS)('%s', (framework) => {
  let page

  beforeAll(async () => void (page = await openPage(framework)))
  afterAll(() => page?.window.close())
  beforeEach((context) => void Object.assign(context, { page, app: createApp(page) }))
  // No test may make a framework, or keychart, warn or throw.
  afterEach(async ({ app }) => expect((await app.close()).join('\n')).toBe(''))

  describe('shortcuts', shortcuts)
  describe('commands', commands)
  describe('layers', layers)
  describe('values', values)
  describe('providers', () => providers(framework))
  describe('server rendering', () => serverRendering(framework))
})
