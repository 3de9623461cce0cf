import { describe, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../support/chromium'
import { useChromium } from './support/browser'
import { useBundledPage } from './support/bundled-page'

const open = useChromium()
const url = useBundledPage(`import { createKeymap } from 'keychart'
  Object.assign(window, { createKeymap, log: [] })`)

/** Shows `html`, runs `script`, and then makes a keymap that logs each of `keys`. */
async function load(html, keys = '', { script = '', ...options } = {}) {
  const page = await open(url())
  await page.evaluate((html) => (document.querySelector('main').innerHTML = html), html)
  await page.evaluate(`${script}; window.keymap = createKeymap(); 0`)
  await page.evaluate(
    ([keys, options]) => keys.forEach((key) => keymap.bind(key, () => log.push(key), options)),
    [keys.split(' ').filter(Boolean), options],
  )
  return {
    page,
    /** Presses keys, and gives what was logged since the last look. */
    async press(keys) {
      for (const key of keys.split(' ')) await page.keyboard.press(key)
      return (await page.evaluate('log.splice(0)')).join(' ')
    },
    held: () => page.evaluate('keymap.heldKeys()'),
  }
}

const inShadow = (html, mode = 'open') =>
  `window.root = x.attachShadow({ mode: '${mode}' }); root.innerHTML = '${html}'`
const STYLED_SELECT = `<style>select, ::picker(select) { appearance: base-select }</style>
  <select id="x"><option>Small<option>Large</select>`

describe('W5 a bound Escape', () => {
  test.each([
    ['a dialog', '<dialog id="x"></dialog>', 'x.showModal()', 'x.open'],
    ['a popover', '<div id="x" popover>Hi</div>', 'x.showPopover()', 'x.matches(":popover-open")'],
    [
      'a popover in a shadow root',
      '<div id="x"></div>',
      `${inShadow('<p popover>Hi</p>')}; root.firstChild.showPopover()`,
      'root.firstChild.matches(":popover-open")',
    ],
    [
      'a dialog in a closed shadow root',
      '<div id="x"></div>',
      `${inShadow('<dialog><button></button></dialog>', 'closed')}; root.firstChild.showModal()`,
      'root.firstChild.open',
    ],
    ['a search field', '<input id="x" type="search" value="abc">', 'x.focus()', '!!x.value'],
  ])('still closes or clears %s', async (_, html, script, isOpen) => {
    const { page, press } = await load(html, 'Escape', { script })
    expect(await page.evaluate(isOpen)).toBe(true)
    expect([await press('Escape'), await page.evaluate(isOpen)]).toEqual(['Escape', false])
  })

  test.each([
    ['closed by Escape', '', 'Escape false closed'],
    ['closed by a script', 'watcher.close()', 'closed Escape true'],
    ['destroyed', 'watcher.destroy()', 'Escape true'],
    ['aborted', 'stop.abort()', 'Escape true'],
  ])('is left to a CloseWatcher until that is %s', async (_, end, wanted) => {
    const { page, press } = await load('', 'Escape')
    await page.evaluate(`
      addEventListener('keydown', (event) => log.push(event.defaultPrevented))
      const stop = new AbortController()
      const watcher = new CloseWatcher({ signal: stop.signal })
      watcher.onclose = () => log.push('closed')
      ${end}`)
    expect([await press('Escape'), await press('Escape')]).toEqual([wanted, 'Escape true'])
  })

  test('is prevented while all is closed, hidden or not for Escape to close', async () => {
    const { press } = await load(
      `<dialog></dialog><p popover></p><p id="toast" popover="manual">Saved</p>
      <div style="display: none"><p role="dialog">Hi</p></div>
      <p role="menu" style="visibility: hidden">Hi</p><p role="dialog" style="opacity: 0">Hi</p>`,
      'Escape',
      {
        script: `toast.showPopover()
          addEventListener('keydown', (event) => log.push(event.defaultPrevented))`,
      },
    )
    expect(await press('Escape')).toBe('Escape true')
  })
})

describe('a native modal', () => {
  const html = '<dialog id="x"><button id="y" onclick="log.push(`sent`)">Send</button></dialog>'

  test('F6 gets every key with inDialogs: false, also once the focus has fallen out', async () => {
    const { page, press } = await load(html, 'Delete Escape', { inDialogs: false })
    await page.evaluate('x.showModal()')
    expect(await press('Delete')).toBe('')
    await page.evaluate('y.remove()')
    expect([await press('Delete Escape'), await page.evaluate('x.open')]).toEqual(['', false])
    expect(await press('Delete Escape')).toBe('Delete Escape')
    await page.evaluate('x.show()')
    expect(await press('Delete')).toBe('Delete')
  })

  test('F6 keeps the key by which its own listener closes it', async () => {
    const { page, press } = await load(html, 'Escape', {
      script: 'x.showModal(); x.onkeydown = () => x.close()',
      inDialogs: false,
    })
    expect(await press('Escape')).toBe('')
    // Chromium leaves the focus in the closed dialog until the next frame.
    await page.waitForFunction('document.activeElement === document.body')
    expect(await press('Escape')).toBe('Escape')
  })

  test('leaves its keys to the page by default, as a lightbox needs', async () => {
    const { press } = await load(html, 'ArrowRight', { script: 'x.showModal()' })
    expect(await press('ArrowRight')).toBe('ArrowRight')
  })

  test.each(['Enter', 'Space'])(
    'H1 is not confirmed by the held %s that opened it',
    async (key) => {
      const { page, press } = await load(html)
      await page.evaluate(`void keymap.bind('${key}', () => x.showModal(), { repeat: false })`)
      await page.keyboard.down(key)
      await page.keyboard.down(key)
      await page.keyboard.up(key)
      expect(await page.evaluate('[x.open, log]')).toEqual([true, []])
      expect(await press(key)).toBe('sent')
    },
  )
})

describe('F1 fields that are no input', () => {
  test.each([
    ['<div id="x"></div>', `${inShadow('<input>', 'closed')}; root.firstChild.focus()`],
    [
      '<x-y id="x" tabindex="0"></x-y>',
      `${inShadow('<input>', 'closed')}; root.firstChild.focus()`,
    ],
    ['<div id="x">Text</div>', 'x.editContext = new EditContext(); x.focus()'],
  ])('%s after %s keeps its letters', async (html, script) => {
    const { page, press } = await load(html, 's F2', { script })
    expect(await press('a s F2')).toBe('F2')
    expect(await page.evaluate('x.editContext?.text ?? root.firstChild.value')).toBe('as')
  })

  test.each([
    '<div id="x" tabindex="-1" style="height: 50px"></div>',
    '<x-y id="x" tabindex="0"><p>Text</p></x-y>',
    '<div id="x" style="height: 50px; overflow: auto"><p style="height: 200px"></p></div>',
  ])('%s is no field, even after a click', async (html) => {
    const { page, press } = await load(html, 's')
    await page.click('#x')
    await page.focus('#x')
    expect([await press('s'), await page.evaluate('document.activeElement.id')]).toEqual(['s', 'x'])
  })

  test('the open list of a styled select keeps its letters, and closes on Escape', async () => {
    const { page, press } = await load(STYLED_SELECT, 'l Enter Escape')
    await page.click('#x')
    expect([await press('l Enter'), await page.inputValue('#x')]).toEqual(['', 'Large'])
    await page.click('#x')
    await press('Escape')
    expect(await page.evaluate('x.matches(":open")')).toBe(false)
  })
})

describe('F3 native controls', () => {
  test('a slider moves by Home, End and the Page keys', async () => {
    const { page, press } = await load('<input id="x" type="range">', 'Home End PageUp PageDown')
    await page.focus('#x')
    expect([await press('End PageDown'), await page.inputValue('#x')]).toEqual(['', '90'])
    expect([await press('Home PageUp'), await page.inputValue('#x')]).toEqual(['', '10'])
  })

  test('a player seeks and plays', async () => {
    const { page, press } = await load('<audio id="x" controls></audio>', 'ArrowRight Space j')
    await page.evaluate(() => {
      // A WAV file with a minute of silence.
      const size = 8000 * 60
      const format = [0x20746d66, 16, 0x10001, 8000, 8000, 0x80001]
      const header = Uint32Array.of(0x46464952, 36 + size, 0x45564157, ...format, 0x61746164, size)
      x.src = URL.createObjectURL(new Blob([header, new Uint8Array(size).fill(128)]))
    })
    await page.waitForFunction('x.readyState > 2')
    expect(await press('Tab ArrowRight j')).toBe('j')
    expect(await page.evaluate('x.currentTime')).toBeGreaterThan(0)
    expect([await press('Space'), await page.evaluate('x.paused')]).toEqual(['', false])
  })
})

describe('H4 no key sticks', () => {
  test.each(['<select id="x"><option>Small</select>', '<input id="x" type="date">'])(
    'the Space that opens %s is released while it is open',
    async (html) => {
      const { page, held } = await load(html)
      await page.focus('#x')
      await page.keyboard.down('Space')
      await page.waitForFunction('x.matches(":open")')
      await expect.poll(held).toEqual([])
    },
  )

  test('an arrow that opens no list stays held', async () => {
    const { page, held } = await load('<select id="x"><option>Small</select>')
    await page.focus('#x')
    await page.keyboard.down('ArrowDown')
    await page.evaluate('new Promise((done) => setTimeout(done))')
    expect(await held()).toEqual(['ArrowDown'])
  })

  test('a drag releases what is held', async () => {
    const { page, held } = await load('<p id="x" draggable="true">Drag</p><p id="y">Drop</p>')
    await page.keyboard.down('a')
    expect(await held()).toEqual(['a'])
    await page.dragAndDrop('#x', '#y')
    expect(await held()).toEqual([])
  })

  test('a key is released if an earlier listener moves the focus into a frame', async () => {
    const { page, press, held } = await load('<button id="x">OK</button><iframe></iframe>', 'a', {
      script: `addEventListener('keydown', () => frames[0].focus(), true)`,
    })
    await page.click('#x')
    expect(await press('a')).toBe('a')
    await expect.poll(held).toEqual([])
  })

  test.each(['x.disabled = true', 'x.remove()'])('the keyup arrives after %s', async (change) => {
    const { page, press } = await load('<button id="x">OK</button>')
    await page.evaluate(`x.focus(), void keymap.bind('a', {
      onPress: () => { ${change} },
      onRelease: (_, { reason }) => log.push(reason),
    })`)
    expect(await press('a')).toBe('keyup')
  })

  test('a page that comes back from the back-forward cache holds no key, and works', async () => {
    const browser = await launchChromium([], {
      ignoreDefaultArgs: ['--disable-back-forward-cache'],
    })
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    await page.goto(url())
    await page.evaluate(() => {
      window.keymap = createKeymap()
      keymap.bind('w', {
        onPress: () => log.push('press'),
        onRelease: (_, { reason }) => log.push(reason),
      })
      keymap.bind('g i', () => log.push('inbox'), { timeout: Infinity })
      addEventListener('pageshow', ({ persisted }) => persisted && log.push('restored'))
    })
    await page.keyboard.down('w')
    await page.keyboard.press('g')
    await page.goto(`${page.url()}elsewhere`)
    await page.keyboard.up('w')
    // Playwright loses track of a restored page, so the protocol is used directly.
    const session = await page.context().newCDPSession(page)
    const evaluate = async (expression) =>
      (await session.send('Runtime.evaluate', { expression, returnByValue: true })).result.value
    await evaluate('history.back()')
    await expect.poll(() => evaluate('window.log')).toEqual(['press', 'lost', 'restored'])
    expect(await evaluate('[keymap.heldKeys(), keymap.pending()]')).toEqual([[], null])
    await page.keyboard.press('i')
    await page.keyboard.press('w')
    expect(await evaluate('log.slice(3)')).toEqual(['press', 'keyup'])
  })
})

test.each([
  ['a field', '<input id="x">', ''],
  ['a label', '<label id="x" for="y">Find</label><input id="y">', ''],
  [
    'a field in the shadow root that has the focus',
    '<div id="x"></div>',
    `${inShadow('<input style="width: 90%"><a href="#">a</a>')}; root.lastChild.focus()`,
  ],
])('S7 a click on %s ends a sequence', async (_, html, script) => {
  const { page, press } = await load(html, '', { script })
  await page.evaluate(`void keymap.bind('g f', () => log.push('find'), { timeout: Infinity })`)
  await press('g')
  await page.click('#x')
  expect([await press('f'), await page.inputValue('input')]).toEqual(['', 'f'])
})
