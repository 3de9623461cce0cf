import { describe, expect, test } from 'vitest'
import { useChromium } from './support/browser'
import { touchscreen } from './support/touchscreen'

const open = useChromium()

async function openGame(script = 'start()') {
  const page = await open('/test/browser/pages/game-screens.html', { hasTouch: true })
  await page.evaluate(`{ ${script}; undefined }`)
  return page
}

/** Lets the browser deliver its events, which it holds back until the next frame. */
const frames = (page) =>
  page.evaluate(async () => {
    for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame)
  })

async function centreOf(page, action) {
  const { x, y, width, height } = await page.locator(`[data-action=${action}]`).boundingBox()
  return [x + width / 2, y + height / 2]
}

const near = (x, y, digits = 0) => ({ x: expect.closeTo(x, digits), y: expect.closeTo(y, digits) })

test('the pointer and the touch controls are right under any transform', async () => {
  const page = await openGame()
  const touch = await touchscreen(page)
  const at = (x, y) => page.evaluate(`onScreen(${x}, ${y})`)
  const read = async (query) => (await frames(page), page.evaluate(`tick(), ${query}`))
  for (const style of [
    'transform: rotate(90deg)',
    'transform: scale(0.5); transform-origin: 0 0',
    'rotate: 30deg; scale: -1.2 0.8',
    'transform: perspective(700px) rotateY(25deg)',
    'zoom: 1.25',
  ]) {
    await page.evaluate(`outer.style.cssText = 'width: 400px; margin: 120px; ${style}'`)
    await page.mouse.move(...(await at(100, 50)))
    await read('0')
    await page.mouse.move(...(await at(140, 60)))
    expect(await read('actions.pointer'), style).toMatchObject({
      ...near(140, 60),
      movement: near(40, 10),
    })

    await touch('touchStart', [1, ...(await at(50, 250))])
    await touch('touchMove', [1, ...(await at(90, 250))])
    expect(await read('[actions.vector("move"), actions.touches]'), style).toMatchObject([
      near(0.8, 0, 1),
      [{ ...near(90, 250), start: near(50, 250) }],
    ])
    await touch('touchEnd')

    await touch('touchStart', [1, ...(await at(250, 275))])
    // Beside the round button, in the corner of the other, and just above that.
    for (const [x, y, down] of [
      [205, 254, []],
      [395, 254, ['dash']],
      [350, 244, []],
    ]) {
      await touch('touchMove', [1, ...(await at(x, y))])
      expect(await read('tick()'), style).toEqual(down)
    }
    await touch('touchEnd')
  }
})

test('an SVG game with a border is measured from its corner, in CSS pixels', async () => {
  const page = await openGame(`
    wrap.innerHTML = '<svg viewBox="0 0 4 3" style="width: 380px; height: 280px; border: 10px solid"/>'
    outer.style.rotate = '180deg'
    start(wrap.firstChild)`)
  await page.mouse.move(...(await page.evaluate('onScreen(100, 50)')))
  await frames(page)
  expect(await page.evaluate('tick(), actions.pointer')).toMatchObject(near(100, 50))
})

test('the arrows keep their sides in any writing direction', async () => {
  const page = await openGame('start(); controls.dispose(); createTouchControls(actions)')
  const boxes = () =>
    page.$$eval('[data-action]', (all) => all.map((one) => one.getBoundingClientRect().toJSON()))
  const before = await boxes()
  for (const style of ['direction: rtl', 'writing-mode: vertical-rl']) {
    await page.evaluate(`wrap.style.cssText += '${style}'`)
    expect(await boxes()).toEqual(before)
  }
})

describe('in fullscreen', () => {
  test.each([
    ['through the loop', 'start()', 'loop.fullscreen.request()'],
    ['before the game is set up', '', 'game.requestFullscreen().then(() => start())'],
    ['from the body', 'document.body.append(game); start()', 'game.requestFullscreen()'],
    ['with its parent', 'start()', 'wrap.requestFullscreen()'],
    [
      'from a shadow root',
      'outer.attachShadow({ mode: "open" }).append(wrap); start()',
      'loop.fullscreen.request()',
    ],
  ])('a canvas that got there %s keeps its controls', async (_, script, request) => {
    const page = await openGame(script)
    const touch = await touchscreen(page)
    await page.evaluate(request)
    await frames(page)
    const [[x, y], jump] = [await centreOf(page, 'move'), await centreOf(page, 'jump')]
    expect(jump).toEqual([1280 - 150, 720 - 25])
    await page.touchscreen.tap(...jump)
    await page.mouse.click(...(await centreOf(page, 'dash')))
    await page.evaluate('tick()')
    await touch('touchStart', [1, x, y])
    await touch('touchMove', [1, x - 50, y])
    await frames(page)
    expect(
      await page.evaluate('tick(), [actions.vector("move"), actions.touches.length, log]'),
    ).toEqual([{ x: -1, y: 0 }, 1, ['jump', 'dash']])
    await touch('touchEnd')
    await page.mouse.click(300, 100)

    await page.evaluate('document.exitFullscreen()')
    await frames(page)
    await page.locator('[data-action=jump]').tap()
    expect(await page.evaluate('log')).toEqual(['jump', 'dash', 'fire', 'jump'])
  })

  test('hidden controls take no touch, and something else has no controls over it', async () => {
    const page = await openGame()
    await page.evaluate('loop.fullscreen.request()')
    await frames(page)
    const jump = await centreOf(page, 'jump')
    for (const style of ['visibility: hidden', 'visibility: visible; display: none']) {
      await page.evaluate(`controls.element.style.cssText += '${style}'`)
      await page.mouse.click(...jump)
    }
    expect(await page.evaluate('log')).toEqual(['fire', 'fire'])
    await page.evaluate(`wrap.appendChild(document.createElement('video')).requestFullscreen()`)
    await frames(page)
    expect(await page.evaluate('controls.element.popover')).toBeNull()
  })
})

test('a field and a scrolling panel inside the game keep the wheel', async () => {
  const page = await openGame(`
    wrap.innerHTML = '<div style="height: 60px; overflow: auto"><p style="height: 900px"></div>' +
      '<textarea style="display: block; height: 60px"></textarea>' +
      '<div style="height: 60px; overflow: hidden"><p style="height: 900px"></div>'
    start(wrap)`)
  const seen = []
  for (const y of [150, 210, 280]) {
    await page.mouse.move(150, y)
    await page.mouse.wheel(0, 120)
    await frames(page)
    seen.push(await page.evaluate('tick(), [actions.pressCount("next"), actions.pointer.wheel.y]'))
  }
  expect(seen).toEqual([
    [0, 0],
    [0, 0],
    [1, 120],
  ])
  await page.waitForFunction('wrap.firstChild.scrollTop > 0')
})

describe('in another window', () => {
  // A headless tab is never hidden, so this does to it what a browser does.
  const HIDE_TAB = `
    Object.defineProperty(document, 'visibilityState', { value: 'hidden', configurable: true })
    window.requestAnimationFrame = () => 0
    document.dispatchEvent(new Event('visibilitychange'))`

  async function popOut(page, script, opening = `open('', '', 'popup')`) {
    const [popup] = await Promise.all([
      page.context().waitForEvent('page'),
      page.evaluate(`(async () => { window.other = await ${opening}; ${script} })()`),
    ])
    await frames(popup)
    return popup
  }

  async function expectTicking(page) {
    const ticks = await page.evaluate('loop.ticks')
    await expect.poll(() => page.evaluate('loop.ticks')).toBeGreaterThan(ticks + 3)
  }

  test.each([
    ['moved to a pop-up', 'start()', 'other.document.body.append(wrap)'],
    ['moved there without its parent', 'start()', 'other.document.body.append(game)'],
    ['made in a pop-up', '', 'other.document.body.append(wrap); start()'],
    ['made in no page', 'wrap.remove(); start()', 'other.document.body.append(wrap)'],
    [
      'moved to picture-in-picture',
      'start()',
      'other.document.body.append(wrap)',
      'documentPictureInPicture.requestWindow({ width: 600, height: 400 })',
    ],
  ])('a game %s plays while the first tab is hidden', async (_, script, move, opening?) => {
    const page = await openGame(script)
    const popup = await popOut(page, `${HIDE_TAB}; ${move}`, opening)
    await expectTicking(page)

    await popup.keyboard.press('Space')
    await popup.mouse.move(100, 100)
    await popup.mouse.down()
    await popup.mouse.move(450, 100)
    await popup.mouse.up()
    await popup.locator('[data-action=jump]').tap()
    expect(await page.evaluate('tick()')).toEqual([])
    expect(
      await popup
        .locator('[data-action=jump]')
        .evaluate((button) => getComputedStyle(button).display),
    ).toBe('grid')
    await page.evaluate(`other.navigator.getGamepads = () =>
      [{ id: 'pad', mapping: 'standard', axes: [], buttons: [{ pressed: true, value: 1 }] }]; 0`)
    expect(await page.evaluate('tick()')).toEqual(['dash'])
    expect(await page.evaluate('log')).toEqual(['jump', 'fire', 'jump', 'dash'])

    await page.evaluate(`game.style.width = '200px'`)
    await expect.poll(() => page.evaluate('sizes.at(-1)')).toBe(200)
    expect(await popup.evaluate('opener.loop.fullscreen.request()')).toBe(!opening)
  })

  test('a game comes back from a pop-up that was closed under a held button', async () => {
    const page = await openGame()
    const popup = await popOut(
      page,
      'keymap.listen(other.document); other.document.body.append(wrap)',
    )
    await popup.keyboard.press('Space')
    await popup.mouse.move(100, 100)
    await popup.mouse.down()
    expect(await page.evaluate('tick()')).toEqual(['fire'])
    await popup.close()
    await page.evaluate('void outer.append(wrap)')
    await expectTicking(page)
    expect(await page.evaluate('tick()')).toEqual([])
    await page.locator('[data-action=dash]').tap()
    expect(await page.evaluate('log')).toEqual(['jump', 'fire', 'dash'])
  })

  test('a game that is moved to a frame gets its keys after a click', async () => {
    const page = await openGame(`start()
      const frame = outer.appendChild(document.createElement('iframe'))
      frame.style.cssText = 'width: 500px; height: 400px'
      frame.contentDocument.body.append(wrap)`)
    await page.mouse.click(200, 200)
    await page.keyboard.press('Space')
    await page.frameLocator('iframe').locator('[data-action=dash]').tap()
    expect(await page.evaluate('log')).toEqual(['fire', 'jump', 'dash'])
    await expectTicking(page)
  })
})

test("the page's own names change nothing", async () => {
  const page = await openGame(`
    const names = 'activeElement addEventListener adoptedStyleSheets append body createElement defaultView exitFullscreen fullscreenElement getBoundingClientRect hasAttribute hidden host localName matches nodeType ownerDocument parentNode removeEventListener scrollHeight style visibilityState window'.split(' ')
    const form = document.createElement('form')
    form.style.cssText = 'width: 400px; height: 300px'
    form.innerHTML = names.map((name) => '<input type=hidden name=' + name + '>').join('')
    wrap.replaceWith(form)
    form.appendChild(game)
    outer.insertAdjacentHTML('beforeend', names.map((name) => '<img hidden name=' + name + ' id=' + name + '>').join(''))
    start()`)
  await page.mouse.click(220, 170)
  await page.mouse.wheel(0, 120)
  await page.touchscreen.tap(370, 395)
  await frames(page)
  expect(await page.evaluate('tick(), [log, actions.pointer, loop.paused]')).toMatchObject([
    ['fire', 'next', 'jump'],
    { x: 100, y: 50 },
    false,
  ])
  expect(await page.evaluate('loop.fullscreen.request()')).toBe(true)
  await frames(page)
  await page.touchscreen.tap(1230, 695)
  expect(await page.evaluate('loop.fullscreen.exit(), log.at(-1)')).toBe('dash')
  await expect.poll(() => page.evaluate('loop.fullscreen.active')).toBe(false)
})
