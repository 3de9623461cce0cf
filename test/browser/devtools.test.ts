import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import axe from 'axe-core'
import { expect, onTestFinished, test } from 'vitest'
import { useChromium } from './support/browser'

const open = useChromium()

function controlsOf(page) {
  const panel = page.locator('keychart-devtools')
  return {
    page,
    panel,
    click: (name) => panel.getByRole('button', { name, exact: true }).click(),
    show: (name) => panel.getByRole('tab', { name }).click(),
    texts: (selector) => panel.locator(selector).allInnerTexts(),
    fired: () => page.evaluate(() => fired.splice(0)),
    async press(keys) {
      for (const key of keys.split(' ')) await page.keyboard.press(key)
    },
  }
}

async function openPanel(options) {
  const controls = controlsOf(await open('test/browser/pages/devtools.html', options))
  await controls.panel.waitFor()
  return controls
}

test('a recording is saved, loaded and stepped through, with no request to any server', async () => {
  const { page, panel, click, show, press, texts, fired } = await openPanel()
  const requests = []
  page.on('request', (request) => requests.push(request.url()))
  page.on('websocket', (socket) => requests.push(socket.url()))
  await show('Replay')
  await click('Record')
  await press('j g i')
  await page.locator('[type=password]').focus()
  await page.keyboard.type('qz')
  await click('Stop')
  const [download] = await Promise.all([page.waitForEvent('download'), click('Save')])
  const saved = readFileSync(await download.path(), 'utf8')
  expect(await fired()).toEqual(['next', 'inbox'])
  expect(saved + (await panel.evaluate((host) => host.shadowRoot.innerHTML))).not.toMatch(
    /[">][qz]["<]|Key[QZ]/,
  )

  const load = (buffer) =>
    panel
      .locator('[type=file]')
      .setInputFiles({ name: 'keys.json', mimeType: 'application/json', buffer })
  const note = () => expect.poll(async () => (await texts('.note'))[0])
  for (const [buffer, words] of [
    [Buffer.from(saved.replace(/"version":\d+/, '"version":99')), /newer/],
    [Buffer.from(`\ufeff${saved}`, 'utf16le'), /Play it to the end/],
    [Buffer.from(saved.slice(0, 80)), /JSON/],
    [Buffer.from(`\ufeff${saved}`, 'utf16le').swap16(), /Play it to the end/],
    [Buffer.from('{}'), /recording/],
    [Buffer.from(saved.replace('modal', 'modál'), 'latin1'), /not valid UTF-8/],
    [Buffer.from(`\ufeff${saved}\r\n`), /Play it to the end/],
  ]) {
    await load(buffer)
    await note().toMatch(words)
  }

  await page.locator('[type=password]').blur()
  await click('Step')
  await press('j')
  expect([await fired(), await texts('.held kbd')]).toEqual([['next'], ['j']])
  await click('Resume')
  await note().toMatch(/events in [\d.]+ s\.$/)
  expect([await fired(), requests]).toEqual([['inbox'], []])
})

test("the demo's panel copies a test that Vitest passes", async () => {
  const { page, click, show, press, texts } = controlsOf(
    await open('demo/index.html', { permissions: ['clipboard-read', 'clipboard-write'] }),
  )
  await page.getByRole('button', { name: 'Devtools' }).click()
  await show('Replay')
  await click('Record')
  await press('j Enter j Escape g s Control+k a Escape')
  await click('Stop')
  await click('Copy as a Vitest test')
  await expect.poll(() => texts('.note')).toEqual(['The test is on the clipboard.'])
  const source = await page.evaluate(() => navigator.clipboard.readText())
  expect(source).toMatch(/toEqual\(\[\s+"next",\s+"open",/)

  const folder = mkdtempSync(join(tmpdir(), 'keychart-copied-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const config = {
    cacheDir: join(folder, 'cache'),
    resolve: { alias: { keychart: resolve('src/index.ts') } },
  }
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction')
  writeFileSync(join(folder, 'vitest.config.mjs'), `export default ${JSON.stringify(config)}`)
  writeFileSync(join(folder, 'copied.test.ts'), source)
  const vitest = [
    resolve('node_modules/vitest/vitest.mjs'),
    'run',
    '--reporter=json',
    '--outputFile=result.json',
    '--configLoader=native',
  ]
  await promisify(execFile)(process.execPath, vitest, { cwd: folder })
  expect(JSON.parse(readFileSync(join(folder, 'result.json'), 'utf8'))).toMatchObject({
    numTotalTests: 1,
    numPassedTests: 1,
  })
})

test('it is worked by keyboard, and those keys fire nothing in the app', async () => {
  const { page, panel, press, texts, fired } = await openPanel()
  await panel.getByRole('tab', { name: 'Charts' }).focus()
  await press('ArrowRight Tab Tab')
  await page.keyboard.type('g inb')
  expect(await texts('td .link')).toEqual(['inbox'])
  await press('Tab Enter')
  expect(await texts('.choices [aria-pressed=true]')).toEqual(['binding: inbox'])
  expect(await panel.evaluate((host) => host.shadowRoot.activeElement?.textContent.trim())).toBe(
    'Charts',
  )
  expect([await fired(), await texts('.key')]).toEqual([[], []])

  await press('g')
  expect(await panel.locator('.state.active').getAttribute('data-state')).toBe('sequence')
  const [first] = await texts('.timer')
  await expect.poll(() => texts('.timer')).not.toEqual([first])
  await press('i')
  expect(await fired()).toEqual(['inbox'])
})

const focusIn = (panel) =>
  panel.evaluate(({ shadowRoot: { activeElement: at } }) =>
    (at?.ariaLabel ?? at?.textContent)?.trim().replace(/\s+/g, ' '),
  )

test('the timeline is one tab stop, which Shift+Tab passes without adding to it', async () => {
  const { panel, press, texts } = await openPanel()
  await press('j a b')
  await panel.getByRole('tab', { name: 'Charts' }).focus()
  await press('Shift+Tab')
  expect(await focusIn(panel)).toBe('b Nothing is bound to it.')
  await press('ArrowDown ArrowDown ArrowDown')
  expect(await focusIn(panel)).toBe('j Fires "next".')
  await press('Shift+Tab')
  expect([await focusIn(panel), await texts('.key > button kbd')]).toEqual([
    'Clear',
    ['b', 'a', 'j'],
  ])
})

test('the arrows resize it, and Cancel keeps the focus', async () => {
  const { panel, press, show, click } = await openPanel({ viewport: { width: 1200, height: 800 } })
  const grip = panel.getByRole('separator')
  await grip.focus()
  await press('ArrowUp ArrowUp ArrowDown')
  expect([(await panel.boundingBox()).height, await grip.getAttribute('aria-valuenow')]).toEqual([
    440,
    '55',
  ])

  await show('Replay')
  await click('Record')
  await press('j j')
  await click('Stop')
  await click('Step')
  const cancel = panel.getByRole('button', { name: 'Cancel' })
  await cancel.press('Enter')
  expect([await cancel.isDisabled(), await focusIn(panel)]).toEqual([true, 'Cancel'])
})

test('it docks, resizes and folds, and a click leaves the focus in the app', async () => {
  const { page, panel, click } = await openPanel({ viewport: { width: 1200, height: 800 } })
  await page.locator('[type=password]').focus()
  expect(await panel.boundingBox()).toEqual({ x: 0, y: 400, width: 1200, height: 400 })
  await click('Dock right')
  await page.mouse.move(720, 300)
  await page.mouse.down()
  await page.mouse.move(600, 300)
  await page.mouse.up()
  expect(await panel.boundingBox()).toEqual({ x: 600, y: 0, width: 600, height: 800 })
  await click('Fold')
  expect((await panel.boundingBox()).height).toBeLessThan(50)
  expect(await page.evaluate(() => document.activeElement.type)).toBe('password')
})

test("it shows above a modal dialog's backdrop, and leaves the dialog its focus", async () => {
  const { page, panel, press, texts, fired } = await openPanel()
  const box = await panel.boundingBox()
  const isRaised = () => panel.evaluate((host) => host.matches(':popover-open'))
  await press('d j')
  expect((await texts('.summary'))[0]).toBe(
    'Does not fire "next". It is hidden by the exclusive layer "modal".',
  )
  expect([
    await isRaised(),
    await panel.boundingBox(),
    await page.evaluate(() => document.activeElement.textContent),
  ]).toEqual([true, box, 'Close'])
  await press('x')
  expect([await isRaised(), await panel.boundingBox(), await fired()]).toEqual([
    false,
    box,
    ['dialog', 'close'],
  ])
})

test('each chart fits the default dock, and no label covers another or a state', async () => {
  const { panel, click } = await openPanel({ viewport: { width: 1366, height: 768 } })
  for (const chart of ['dispatcher', 'recorder', 'replay', 'binding']) {
    await click(chart)
    const faults = await panel.locator('.canvas').evaluate((canvas) => {
      const parts = [...canvas.querySelectorAll('.label, .leaf')].map((part) => [
        part.textContent.trim(),
        part.getBoundingClientRect(),
      ])
      const overlap = (a, b) =>
        Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 2
      return [
        ...(canvas.scrollWidth > canvas.clientWidth || canvas.scrollHeight > canvas.clientHeight
          ? ['scrolls']
          : []),
        ...parts.flatMap(([name, a], i) =>
          parts.slice(0, i).flatMap(([other, b]) => (overlap(a, b) ? `${name} / ${other}` : [])),
        ),
      ]
    })
    expect(faults, chart).toEqual([])
  }
})

test.each([
  ['light', 1280],
  ['dark', 390],
])('axe finds no fault in any pane, %s and %i px wide', async (colorScheme, width) => {
  const { page, show, press } = await openPanel({ colorScheme, viewport: { width, height: 800 } })
  await page.addScriptTag({ content: axe.source })
  await press('j Shift+J g')
  for (const pane of ['Charts', 'Bindings', 'Layouts', 'Replay']) {
    await show(pane)
    const { violations } = await page.evaluate(() =>
      window.axe.run('keychart-devtools', { resultTypes: ['violations'] }),
    )
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${pane}: ${id}: ${html}`)),
    ).toEqual([])
  }
})

test("the demo's hints fit in the room that the panel leaves on a narrow screen", async () => {
  const { page, panel, press } = controlsOf(
    await open('demo/editor.html', { viewport: { width: 340, height: 640 } }),
  )
  await page.getByRole('button', { name: 'Devtools' }).click()
  await panel.waitFor()
  await page.locator('textarea').first().focus()
  await press('d')
  const hints = page.locator('keychart-hints [part=panel]')
  await hints.waitFor()
  const { y, height } = await hints.boundingBox()
  expect(y).toBeGreaterThanOrEqual(0)
  expect(y + height).toBeLessThanOrEqual((await panel.boundingBox()).y)
})
