import { beforeAll, describe, expect, test } from 'vitest'
import { BROWSERS } from './support/browsers'
import { useRealBrowser } from './support/real-browser'

// Longer than any test, so that a slow machine cannot turn a tap into a hold or break a sequence.
const NEVER = 3_600_000
const PRESS_RELEASE = ['press', 'release']

// Where each layout keeps what, by US position.
const LAYOUTS = {
  us: { a: 'KeyA', z: 'KeyZ', question: 'Shift+Slash', slash: 'Slash', typed: 'a' },
  fr: {
    a: 'KeyQ',
    z: 'KeyW',
    question: 'Shift+KeyM',
    slash: 'Shift+Period',
    typed: 'a',
    at: 'Digit0',
    circumflex: 'BracketLeft',
  },
  de: {
    a: 'KeyA',
    z: 'KeyY',
    question: 'Shift+Minus',
    slash: 'Shift+Digit7',
    typed: 'a',
    at: 'KeyQ',
    circumflex: 'Backquote',
  },
  ru: { a: 'KeyA', z: 'KeyZ', question: 'Shift+Digit7', slash: 'Shift+Backslash', typed: 'ф' },
}

describe.each(Object.keys(BROWSERS))('%s', (name) => {
  const page = useRealBrowser(name)
  const fired = async (steps) => (await page.keys(steps)).log

  describe.each(Object.entries(LAYOUTS))(
    '%s',
    (layout, { a, z, question, slash, typed, at, circumflex }) => {
      beforeAll(() => page.setLayout(layout))

      test('a letter fires with exactly its modifiers, and only then is prevented', async () => {
        await page.bind(
          'a',
          'q',
          'Shift+a',
          'Mod+z',
          'Mod+Shift+z',
          'Mod+y',
          'Alt+Shift+k',
          'Meta+k',
        )
        expect(
          await page.keys(
            `${a} Shift+${a} KeyJ Control+${z} Control+Shift+${z} Shift+Alt+KeyK Meta+KeyK`,
          ),
        ).toMatchObject({
          log: ['a', 'Shift+a', 'Mod+z', 'Mod+Shift+z', 'Alt+Shift+k', 'Meta+k'],
          prevented: [a, a, z, z, 'KeyK', 'KeyK'],
          held: [],
        })
      })

      test('symbols and digits fire wherever the layout keeps them', async () => {
        await page.bind('?', '/', 'Mod+2')
        expect(await fired(`${question} ${slash} Control+Digit2`)).toEqual(['?', '/', 'Mod+2'])
      })

      test('a chord fires in either order', async () => {
        await page.bind('a+s', { keys: 'j+k', within: NEVER }, 'j', 'k')
        expect(await fired(`${a}+KeyS KeyS+${a} ${a} KeyS KeyK+KeyJ`)).toEqual([
          'a+s',
          'a+s',
          'j+k',
        ])
      })

      test('a sequence fires when its keys roll or need modifiers, and not when another comes between', async () => {
        await page.bind(...['g i', 'g ?', 'Mod+k Mod+z'].map((keys) => ({ keys, timeout: NEVER })))
        expect(
          await fired(
            `+KeyG +KeyI -KeyG -KeyI KeyG KeyX KeyI KeyG ${question} +Control KeyK ${z} -Control`,
          ),
        ).toEqual(['g i', 'g ?', 'Mod+k Mod+z'])
      })

      test('a prefix fires when its sequence times out', async () => {
        await page.bind('g', { keys: 'g g', timeout: 50 })
        await page.keys('KeyG')
        expect((await page.waitFor('g fires', ({ log }) => log.length)).log).toEqual(['g'])
      })

      test('a short press is a tap and a long one a hold', async () => {
        const phases = ['press', 'tap', 'hold', 'release']
        await page.bind(
          { keys: 'a', phases, holdAfter: NEVER },
          { keys: 'z', phases, holdAfter: 50 },
        )
        await page.keys(`${a} +${z}`)
        expect(
          (await page.waitFor('z is held', ({ log }) => log.includes('z:hold'))).held,
        ).toHaveLength(1)
        expect(await page.keys(`-${z}`)).toMatchObject({
          log: ['a:press', 'a:tap', 'a:release:keyup', 'z:press', 'z:hold', 'z:release:keyup'],
          held: [],
        })
      })

      test('a key is released although its character changed while it was down', async () => {
        const key = question.replace('Shift+', '')
        await page.bind({ keys: '?', phases: PRESS_RELEASE })
        expect(await page.keys(`+Shift +${key} -Shift -${key}`)).toMatchObject({
          log: ['?:press', '?:release:keyup'],
          held: [],
        })
      })

      test('keys that are down when the window loses focus are released', async () => {
        await page.bind({ keys: 'Shift+a', phases: PRESS_RELEASE }, 'a')
        expect(await fired(`+Shift +${a}`)).toEqual(['Shift+a:press'])
        await page.leave()
        expect((await page.waitFor('the release', ({ log }) => log.length > 1)).held).toEqual([])
        await page.send(`-${a} -Shift`)
        await page.comeBack()
        expect(await page.keys(a)).toMatchObject({
          log: ['Shift+a:press', 'Shift+a:release:lost', 'a'],
          held: [],
        })
      })

      test('a field keeps what types, and lets commands fire', async () => {
        await page.bind('a', '?', 'Mod+k', 'Escape')
        await page.focusField()
        expect(await page.keys(`${a} ${question} Control+KeyK Escape`)).toMatchObject({
          log: ['Mod+k', 'Escape'],
          value: `${typed}?`,
        })
      })

      test('the recorder takes the keys, and what it records fires', async () => {
        await page.bind('Mod+Shift+z')
        await page.record()
        const [result, ...rest] = await fired(`Control+Shift+${z}`)
        expect([result, rest]).toEqual(['recorded:Mod+Shift+z', []])
        await page.record()
        await page.keys(question)
        await page.record()
        expect(await fired(`Escape Control+Shift+${z}`)).toEqual([
          result,
          'recorded:?',
          'cancelled',
          'Mod+Shift+z',
        ])
      })

      if (at) {
        test('AltGr is typing, not Control+Alt', async () => {
          const others = ['q', '0'].flatMap((key) => [key, `Alt+${key}`, `Control+Alt+${key}`])
          await page.bind('@', 'e', ...others, { keys: 'g @', timeout: NEVER })
          expect(await fired(`AltGr+${at} AltGr+KeyE KeyG AltGr+${at}`)).toEqual(['@', 'g @'])
          await page.record()
          await page.keys(`AltGr+${at}`)
          await page.focusField()
          expect(await page.keys(`AltGr+${at}`)).toMatchObject({
            log: ['@', 'g @', 'recorded:@'],
            value: '@',
            held: [],
          })
        })

        test('a dead key composes in a field, and fires nothing', async () => {
          await page.bind(...['e', '^', '[', '`'].map((keys) => ({ keys, inInputs: true })))
          await page.focusField()
          await page.keys(`${circumflex} KeyE`)
          expect(await page.waitFor('the text is in', ({ value }) => value === 'ê')).toMatchObject({
            log: [],
            held: [],
          })
          expect(await page.keys('Space KeyE')).toMatchObject({ log: ['e'], value: 'ê ' })
        })
      }

      if (layout === 'us') {
        test('auto-repeats fire a plain handler again, but are one press', async () => {
          await page.bind('j', { keys: 'k', phases: PRESS_RELEASE })
          await page.setRepeat(true)
          await page.send('+KeyJ')
          await page.waitFor('j repeats', ({ log }) => log.length > 2)
          await page.send('-KeyJ +KeyK')
          await page.waitFor(
            'k repeats',
            ({ keydowns }) => keydowns.filter((key) => key === 'k').length > 2,
          )
          await page.setRepeat(false)
          const { log, held } = await page.keys('-KeyK')
          expect(log.filter((entry) => entry !== 'j')).toEqual(['k:press', 'k:release:keyup'])
          expect(held).toEqual([])
        })
      }
    },
  )
})
