// F7: a page's ids, field names and global variables may shadow any member of the DOM.
import { expect, test } from 'vitest'
import { useChromium } from './support/browser'
import { useBundledPage } from './support/bundled-page'

const open = useChromium()
const url = useBundledPage(`import { createKeymap } from 'keychart'
  import { bindMarkup } from 'keychart/markup'
  import { createKeyboard } from 'keychart/testing'
  import { attachVim } from 'keychart/vim'
  import { explain } from 'keychart/devtools'
  Object.assign(window, { createKeymap, bindMarkup, createKeyboard, attachVim, explain, log: [] })`)

/** Runs in the page. Gives it an element or a global for the name of every DOM member. */
function shadowEverything(how) {
  const names = new Set(['host', 'current', 'value', 'type', 'labels', 'controls', 'process'])
  for (const node of [document, document.createElement('form')])
    for (const name in node) names.add(name)
  const main = document.querySelector('main')
  main.innerHTML = `<form tabindex="0" data-hotkey="f"><button type="button">OK</button></form>
    <div role="dialog" hidden></div><input data-hotkey="/"><textarea>one two</textarea>`
  const [form, , field, editor] = main.children
  const focus = (element) => () => HTMLElement.prototype.focus.call(element)
  const places = {
    form: focus(form),
    button: focus(form.firstChild),
    field: focus(field),
    editor: focus(editor),
  }
  form.onclick = () => log.push('clicked')
  const add = (parent, html) => Element.prototype.insertAdjacentHTML.call(parent, 'beforeend', html)
  const each = (html) => [...names].map(html).join('')
  if (how === 'ids')
    add(
      main,
      each((name) => `<i id="${name}"></i>`),
    )
  if (how === 'field names')
    add(
      form,
      each((name) => `<input type="hidden" name="${name}">`),
    )
  if (how === 'image names')
    add(
      main,
      each((name) => `<img name="${name}">`),
    )
  if (how === 'globals')
    for (const name of names)
      if (!(name in window)) window[name] = /^(get|has|match|clos|cont)/.test(name) ? () => 'x' : 1

  const keymap = createKeymap()
  for (const key of ['Escape', 'j']) keymap.bind(key, () => log.push(key), { inDialogs: false })
  keymap.layer('form', { target: form, activateOn: 'focus' }).bind('k', () => log.push('k'))
  keymap.bind('F2', () => log.push('F2'), { target: window })
  bindMarkup(keymap)
  window.test = { places, keymap, editor }
}

test.each(['ids', 'field names', 'image names', 'globals'])('%s change nothing', async (how) => {
  const page = await open(url())
  await page.evaluate(shadowEverything, how)
  async function firedIn(place) {
    if (place) await page.evaluate(`test.places.${place}()`)
    for (const key of ['Escape', 'j', 'k', 'f', 'F2']) await page.keyboard.press(key)
    return page.evaluate('log.splice(0).join(" ")')
  }
  expect(await firedIn()).toBe('Escape j clicked F2')
  expect(await firedIn('form')).toBe('Escape j k clicked F2')
  expect(await firedIn('button')).toBe('Escape j k clicked F2')
  expect(await firedIn('field')).toBe('Escape F2')

  await page.evaluate(`test.places.form(), void createKeyboard(document).press('j k')`)
  expect(await page.evaluate('log.splice(0)')).toEqual(['j', 'k'])
  expect(await page.evaluate(`explain(test.keymap, 'k').candidates.length`)).toBe(1)

  await page.evaluate('test.places.editor(), void attachVim(test.keymap, test.editor)')
  await page.keyboard.type('0dw')
  expect(await page.evaluate('test.editor.value')).toBe('two')

  await page.evaluate('test.keymap.dispose()')
  expect(await firedIn('form')).toBe('')
})
