import { expect, onTestFinished, test } from 'vitest'
import { FRAMEWORKS } from './support/bundle'
import { createApp } from './support/create-app'
import { openPage } from './support/open-page'
import { readExamples, readPage } from './support/read-examples'

test.each([...FRAMEWORKS.map((name) => [name, '']), ['lit', 'with standard decorators']])(
  "the examples of %s compile, and the page's first one runs %s",
  async (framework, standard) => {
    expect(readPage(framework)).toMatch(/^# \w+\n\n```/)
    const files = readExamples(framework)
    const names = Object.keys(files)
    const imports = names.map((name, i) => `import * as m${i} from 'docs:${name}'`).join('\n')
    const entry = `${imports}\nexport const examples = [${names.map((_, i) => `m${i}`)}]`
    const page = await openPage(framework, entry, { files, standard })
    onTestFinished(() => page.window.close())
    // Angular compiles a template when its component's definition is first read.
    if (framework === 'angular')
      for (const each of page.examples.flatMap(Object.values))
        if (typeof each === 'function') expect(each.ɵcmp.template).toBeTypeOf('function')

    const app = createApp(page)
    await app.mount({ root: page.examples[0].default })
    expect([app.text('button'), app.text('p')]).toEqual(['Save ⌘S', 'Saves: 0'])
    await app.press('Meta+S')
    await app.act(() => app.find('button').click())
    await app.press('Meta+S')
    expect(app.text('p')).toBe('Saves: 3')
    expect(await app.close()).toEqual([])
  },
)
