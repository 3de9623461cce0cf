import { expect, test } from 'vitest'
import { useChromium } from './support/browser'
import { touchscreen } from './support/touchscreen'

const open = useChromium()
const PAGE = '/test/browser/pages/game.html'
const PHONE = { hasTouch: true, isMobile: true, viewport: { width: 440, height: 800 } }

test('keys and mouse buttons drive actions, with no menu and no scrolling', async () => {
  const page = await open(PAGE)
  await page.keyboard.down('Shift')
  await page.keyboard.down('KeyW')
  await page.keyboard.press('Space')
  expect(await page.evaluate('tick()')).toEqual(['run', 'move'])
  expect(await page.evaluate('actions.pressCount("jump")')).toBe(1)
  await page.keyboard.up('Shift')

  await page.mouse.move(120, 70)
  await page.mouse.down()
  await page.mouse.down({ button: 'right' })
  expect(await page.evaluate('tick()')).toEqual(['jump', 'aim', 'move'])
  expect(await page.evaluate('actions.pressCount("aim")')).toBe(1)
  await page.mouse.move(130, 90)
  await page.mouse.up()
  await page.mouse.wheel(0, 120)
  expect(await page.evaluate('tick()')).toEqual(['aim', 'move'])
  expect(await page.evaluate('[actions.pointer, actions.pressCount("zoom"), scrollY]')).toEqual([
    {
      x: 110,
      y: 70,
      previous: { x: 100, y: 50 },
      movement: { x: 10, y: 20 },
      wheel: { x: 0, y: 120 },
    },
    1,
    0,
  ])
  await page.mouse.move(600, 400)
  await page.mouse.up({ button: 'right' })
  expect(await page.evaluate('tick()')).toEqual(['move'])
  await page.mouse.click(600, 400, { button: 'right' })
  expect(await page.evaluate('log')).toEqual(['no menu', 'menu'])
})

test('a click that one keymap takes does not reach another', async () => {
  const page = await open(PAGE)
  await page.evaluate(`void (window.other = createActions(createKeymap(), { fire: 'MouseLeft' }))`)
  const presses =
    'other.tick(), actions.tick(), [actions.pressCount("jump"), other.pressCount("fire")]'
  await page.mouse.click(120, 70)
  expect(await page.evaluate(presses)).toEqual([1, 0])
  await page.mouse.click(600, 400)
  expect(await page.evaluate(presses)).toEqual([0, 1])
})

test("the click that ends a scene is no press for the next scene's keymap", async () => {
  const page = await open(PAGE)
  await page.evaluate(`void actions.onDown('jump', () => {
    actions.dispose()
    window.next = createActions(createKeymap(), { fire: 'MouseLeft' }, { element: game })
  })`)
  for (const presses of [0, 1]) {
    await page.mouse.click(120, 70)
    expect(await page.evaluate('next.tick(), next.pressCount("fire")')).toBe(presses)
  }
})

test('a second button counts on a page that prevents pointerdown', async () => {
  const page = await open(PAGE)
  await page.evaluate('addEventListener("pointerdown", (event) => event.preventDefault())')
  await page.mouse.move(120, 70)
  await page.mouse.down({ button: 'right' })
  await page.mouse.down()
  expect(await page.evaluate('tick()')).toEqual(['jump', 'aim'])
  await page.mouse.up({ button: 'right' })
  expect(await page.evaluate('tick()')).toEqual(['jump'])
  await page.mouse.up()
  expect(await page.evaluate('tick()')).toEqual([])
})

test('two fingers steer and slide between buttons, and a cancel releases them', async () => {
  const page = await open(PAGE, PHONE)
  const touch = await touchscreen(page)
  await page.evaluate(`void createTouchControls(actions, { controls: [
    { type: 'stick', action: 'move', floating: true, radius: 50, left: 0, top: 0, width: 200, height: 300 },
    { action: 'aim', left: 220, top: 200 },
    { action: 'run', left: 300, top: 200, shape: 'rect' },
  ] })`)
  await touch('touchStart', [1, 100, 200])
  await touch('touchStart', [1, 100, 200], [2, 272, 252])
  await touch('touchMove', [1, 100, 175], [2, 272, 252])
  expect(await page.evaluate('tick()')).toEqual(['aim', 'move'])
  expect(await page.evaluate('[actions.vector("move"), actions.touches]')).toMatchObject([
    { x: 0, y: -0.5 },
    [
      { x: 80, y: 155, start: { x: 80, y: 180 } },
      { x: 252, y: 232 },
    ],
  ])
  await touch('touchMove', [1, 100, 30], [2, 350, 252])
  expect(await page.evaluate('tick()')).toEqual(['run', 'move'])
  await touch('touchCancel')
  expect(await page.evaluate('tick()')).toEqual([])

  await page.touchscreen.tap(272, 252)
  await page.evaluate('tick()')
  expect(
    await page.evaluate('[actions.pressCount("aim"), actions.pressCount("jump"), scrollY]'),
  ).toEqual([1, 0, 0])

  await page.evaluate(`void createTouchControls(actions, { draw: false, controls: [
    { action: 'zoom', left: 300, top: 0 },
  ] })`)
  const actionAt = (x, y) => page.evaluate(`document.elementFromPoint(${x}, ${y}).dataset.action`)
  expect([await actionAt(352, 52), await actionAt(322, 22)]).toEqual(['zoom', undefined])
})

test('the loop runs, resizes, and takes pointer lock and fullscreen again on a click', async () => {
  const page = await open(PAGE)
  await page.evaluate('loop.start()')
  await page.waitForFunction('loop.ticks > 3 && loop.frames > 1')
  await page.mouse.click(100, 100)
  expect(
    await page.evaluate('Promise.all([loop.pointerLock.request(), loop.fullscreen.request()])'),
  ).toEqual([true, true])
  await page.waitForFunction(
    'log.includes("width " + innerWidth) && log.includes("fullscreen true")',
  )
  await page.mouse.move(200, 200)
  await page.evaluate('tick()')
  await page.mouse.move(207, 195)
  await page.evaluate('tick()')
  const { x, y, previous, movement } = await page.evaluate('actions.pointer')
  expect([{ x, y }, movement]).toEqual([previous, { x: 7, y: -5 }])
  await page.evaluate('document.exitPointerLock(), document.exitFullscreen()')
  await page.waitForFunction('log.includes("lock false") && log.includes("fullscreen false")')
  await page.mouse.click(100, 100)
  await page.waitForFunction('loop.pointerLock.active && loop.fullscreen.active')
})

const playUntil = (page, seconds) =>
  page.waitForFunction(
    (left) => parseInt(document.querySelector('#time').textContent) <= left,
    60 - seconds,
  )

async function expectSameReplay(page) {
  await page.click('#watch')
  // The button goes when the replay ends, which may be before a real click could reach it.
  await page.dispatchEvent('#speed', 'click')
  await page.waitForFunction('document.querySelector("progress").value > 0')
  await page.waitForSelector('[data-screen=over]')
  expect(await page.textContent('#story')).toMatch(/exactly the same world/)
}

test('a run of the demo, with a pause and a rebinding, replays into the same world', async () => {
  const page = await open('/demo/game.html')
  await page.keyboard.press('Enter')
  await page.keyboard.down('KeyD')
  await page.click('canvas')
  await playUntil(page, 1)
  await page.keyboard.press('Escape')
  await page.click('#rebind')
  await page.click('#commands button:has-text("Move (up)")')
  await page.keyboard.press('KeyI')
  await page.waitForSelector('#legend kbd:text-is("I")')
  await page.click('#done')
  await page.click('#resume')
  await page.keyboard.down('KeyI')
  await playUntil(page, 2)
  await page.keyboard.press('Escape')
  await page.click('#finish')
  await expectSameReplay(page)
})

test('so does a run by touch', async () => {
  const page = await open('/demo/game.html', PHONE)
  const touch = await touchscreen(page)
  await page.tap('#play')
  const centre = async (action) => {
    const { x, y, width, height } = await page.locator(`[data-action=${action}]`).boundingBox()
    return [x + width / 2, y + height / 2]
  }
  const [[x, y], dash] = [await centre('move'), await centre('dash')]
  await touch('touchStart', [1, x, y], [2, ...dash])
  await touch('touchMove', [1, x + 23, y - 31], [2, ...dash])
  expect(await page.locator('[data-pressed]').count()).toBe(2)
  await playUntil(page, 2)
  await touch('touchEnd')
  await page.click('#pause')
  await page.click('#finish')
  await expectSameReplay(page)
})

test('and a run by a simulated gamepad, menus included', async () => {
  const page = await open('/demo/game.html')
  await page.waitForSelector('#play:focus')
  await page.evaluate(`{
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }))
    window.pad = { id: 'pad', connected: true, mapping: 'standard', axes: [0, 0, 0, 0], buttons }
    navigator.getGamepads = () => [pad]
  }`)
  const tap = (button) =>
    page.evaluate(async (index) => {
      for (const value of [1, 0]) {
        window.pad.buttons[index] = { pressed: !!value, value }
        for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame)
      }
    }, button)
  const [A, START, DOWN] = [0, 9, 13]
  await tap(A)
  await page.evaluate('pad.axes = [0.61, -0.37, 0, 0]')
  await tap(A)
  await playUntil(page, 1)
  await page.evaluate('pad.axes = [0, 0, 0, 0]')
  await tap(START)
  await page.waitForSelector('#resume:focus')
  await tap(DOWN)
  await tap(A)
  await expectSameReplay(page)
})
