// @vitest-environment jsdom
import { createRecorder, createReplay } from 'keychart'
import { describe, expect, test, vi } from 'vitest'
import { rig } from '../support/rig'

function recording(options = {}, rigOptions = {}) {
  const parts = rig(rigOptions)
  const recorder = createRecorder(parts.keymap, options)
  return { ...parts, recorder, result: recorder.start(), state: () => recorder.getSnapshot() }
}

describe('what is recorded', () => {
  test.each([
    ['Control+Shift+k', {}, {}, 'Mod+Shift+k'],
    ['Meta+k', {}, { platform: 'mac' }, 'Mod+k'],
    ['Control+k', {}, { platform: 'mac' }, 'Control+k'],
    ['Control+k', { mod: false }, {}, 'Control+k'],
    ['Alt+p', {}, { platform: 'mac' }, 'Alt+p'],
    ['Alt+n', {}, { platform: 'mac' }, 'Alt+n'],
    ['Alt+-', {}, { platform: 'mac' }, 'Alt+-'],
    ['?', {}, {}, '?'],
    ['/', {}, { layout: 'de' }, '/'],
    ['@', {}, { layout: 'de', platform: 'windows' }, '@'],
    ['é', {}, { layout: 'fr' }, 'é'],
    ['Control+[KeyS]', {}, { layout: 'ru' }, 'Mod+s'],
    ['Control+z', { by: 'position' }, { layout: 'fr' }, 'Mod+[KeyW]'],
    ['[BracketLeft]', { by: 'position' }, { layout: 'fr' }, '[BracketLeft]'],
    ['a+b', {}, {}, 'a+b'],
    ['Control+a+s', {}, {}, 'Mod+a+s'],
    ['a+b', { chords: false }, {}, 'b'],
    ['Shift Shift', {}, {}, 'Shift Shift'],
    ['Control Control', {}, { platform: 'windows' }, 'Control Control'],
    ['Shift Alt Alt', {}, {}, 'Alt Alt'],
    ['Shift', { modifierTaps: 'single' }, {}, 'Shift'],
    ['Shift Shift', { maxSteps: 3 }, {}, 'Shift Shift'],
    ['g i', { maxSteps: 2 }, {}, 'g i'],
    ['g+i', { maxSteps: 2 }, {}, 'g i'],
    ['g a+b', { maxSteps: 2, chords: true }, {}, 'g a+b'],
    ['g i Enter', { maxSteps: 3 }, {}, 'g i'],
    ['Enter g', { maxSteps: 2 }, {}, 'Enter g'],
    ['g Enter', { maxSteps: 2, commitOnEnter: false }, {}, 'g Enter'],
    ['Enter', {}, {}, 'Enter'],
    ['CapsLock', {}, {}, 'CapsLock'],
    ['Shift+Tab', {}, {}, 'Shift+Tab'],
    ['Shift+Escape', {}, {}, 'Shift+Escape'],
    ['Escape', { cancelOnEscape: false }, {}, 'Escape'],
    ['Backspace', { clearOnBackspace: false }, {}, 'Backspace'],
    ['Tab', { leaveOnTab: false }, {}, 'Tab'],
  ])('%s with %j on %j', async (keys, options, rigOptions, shortcut) => {
    const { keyboard, result, state } = recording(options, rigOptions)
    keyboard.press(keys)
    expect(state().recording).toBe(false)
    expect(await result).toMatchObject({ status: 'recorded', shortcut })
  })

  test('a sequence under one held modifier, and a further key corrects a full one', async () => {
    const { keyboard, result, state } = recording({ maxSteps: 2 })
    keyboard.hold('Control')
    keyboard.press('Control+k Control+x Control+s')
    expect(state()).toEqual({ recording: true, preview: 'Mod+k Mod+s', refusal: null })
    keyboard.release()
    expect((await result).shortcut).toBe('Mod+k Mod+s')
  })

  test.each([
    [{ modifierTaps: false }, 0],
    [{}, 1000],
  ])('two taps are nothing with %j, %d ms apart', (options, gap) => {
    const { keyboard, clock, state } = recording(options)
    keyboard.press('Shift')
    clock.advance(gap)
    keyboard.press('Shift')
    expect(state().recording).toBe(true)
  })
})

describe('how it ends', () => {
  test('a pause ends a sequence, but only once the keys are up', async () => {
    const { keyboard, clock, result, state } = recording({ maxSteps: 3, timeout: 400 })
    keyboard.hold('g')
    clock.advance(2000)
    keyboard.release()
    clock.advance(399)
    expect(state().recording).toBe(true)
    clock.advance(1)
    expect((await result).shortcut).toBe('g')
  })

  test('with no timeout, only commit does', async () => {
    const { keyboard, clock, recorder, result } = recording({ maxSteps: 3, timeout: Infinity })
    keyboard.press('g')
    expect(clock.pending).toBe(0)
    recorder.commit()
    expect((await result).shortcut).toBe('g')
  })

  test.each([
    ['Escape', 'cancelled', true],
    ['Backspace', 'cleared', true],
    ['Tab', 'cancelled', false],
  ])('%s gives %s, and reaches no binding', async (key, status, prevented) => {
    const { keyboard, bind, log, result } = recording()
    bind(key)
    expect(keyboard.press(key).defaultPrevented).toBe(prevented)
    expect(await result).toEqual({ status })
    expect(log).toEqual([])
    keyboard.press(key)
    expect(log).toEqual([key])
  })

  test.each([
    ['cancel', ({ recorder }) => recorder.cancel()],
    ['an empty commit', ({ recorder }) => recorder.commit()],
    ['a blur', ({ keyboard }) => keyboard.blur()],
    ['a second start', ({ recorder }) => void recorder.start()],
    ['another recorder', ({ keymap }) => void createRecorder(keymap).start()],
    ['disposing it', ({ recorder }) => recorder.dispose()],
    ['disposing the keymap', ({ keymap }) => keymap.dispose()],
  ])('%s cancels', async (_, end) => {
    const parts = recording()
    end(parts)
    expect(await parts.result).toEqual({ status: 'cancelled' })
  })

  test('a blur can be let pass, and counts as the keys coming up', async () => {
    const { keyboard, result } = recording({ cancelOnBlur: false })
    keyboard.blur()
    keyboard.hold('x')
    keyboard.blur()
    expect((await result).shortcut).toBe('x')
  })

  test('a keymap that was paused is paused again', async () => {
    const { keymap, keyboard, result } = recording()
    keymap.pause()
    keyboard.press('x')
    await result
    expect(keymap.actor.getSnapshot().value).toBe('paused')
  })

  test('a disposed recorder says so, and none starts during a replay', async () => {
    const { keymap, recorder } = recording()
    recorder.dispose()
    await expect(recorder.start()).rejects.toThrow('The recorder is disposed.')
    const replay = createReplay(keymap)
    replay.record()
    void replay.play(replay.stop(), { paused: true })
    expect(await createRecorder(keymap).start()).toEqual({ status: 'cancelled' })
  })
})

describe('while it records', () => {
  test('no binding fires, the browser does nothing, and held keys show', () => {
    const { keymap, keyboard, bind, log, state, recorder } = recording()
    bind('Control+s', { capture: true })
    const previews = []
    recorder.subscribe(({ preview }) => previews.push(preview))
    expect(keyboard.hold('Control+s').defaultPrevented).toBe(true)
    expect(keyboard.hold('Control+s').defaultPrevented).toBe(true)
    expect(keymap.heldKeys()).toEqual(['Control', 's'])
    expect(keymap.actor.getSnapshot().value).toBe('recording')
    expect(state()).toBe(state())
    keyboard.release()
    expect(previews).toEqual(['Control', 'Mod+s', ''])
    expect(log).toEqual([])
  })

  test('the key that started it is released, and is not recorded', async () => {
    const { keymap, keyboard, phases, log } = rig()
    const recorder = createRecorder(keymap)
    let result
    keymap.bind('Enter', { ...phases('Enter'), onPress: () => void (result = recorder.start()) })
    keyboard.hold('Enter')
    keyboard.repeat(2)
    keyboard.release()
    keyboard.press('x')
    expect((await result).shortcut).toBe('x')
    expect(log).toEqual(['Enter:release(removed)'])
  })

  test('typing can be let through to a field', async () => {
    document.body.innerHTML = '<input>'
    const field = document.querySelector('input')
    field.focus()
    const { keyboard, result } = recording({ allowTyping: true })
    keyboard.type('Hi')
    keyboard.press('Control+k')
    expect([field.value, (await result).shortcut]).toEqual(['Hi', 'Mod+k'])
    field.remove()
  })

  test('composition is left alone', () => {
    const { keymap, state } = recording()
    expect(keymap.handle({ key: 'Escape', code: 'Escape', isComposing: true })).toBe(false)
    expect(state().recording).toBe(true)
  })
})

describe('refusals', () => {
  test.each([
    [
      { requireModifier: true },
      {},
      'Shift+a',
      'modifier-required',
      'The shortcut needs Control, Alt or Meta.',
    ],
    [
      { requireModifier: true },
      { platform: 'mac' },
      'a',
      'modifier-required',
      'The shortcut needs Command, Control or Option.',
    ],
    [{ validate: (keys) => keys !== 'a' }, {}, 'a', 'invalid', 'This shortcut cannot be used.'],
    [{ validate: (keys) => (keys === 'a' ? 'Taken' : undefined) }, {}, 'a', 'invalid', 'Taken'],
    [
      {},
      { layout: 'fr' },
      '[BracketLeft]',
      'no-spelling',
      'A dead key cannot be written as a shortcut.',
    ],
  ])('%# says why, and keeps listening', async (options, rigOptions, keys, code, message) => {
    const { keyboard, state, result } = recording(options, rigOptions)
    keyboard.press(keys)
    expect(state()).toEqual({ recording: true, preview: '', refusal: { code, message } })
    keyboard.hold('F2')
    expect(state().refusal).toBe(null)
    keyboard.release()
    expect((await result).shortcut).toBe('F2')
  })

  test('a check that throws is reported, and has not approved', () => {
    const { keyboard, state, errors } = recording({
      validate: vi.fn().mockImplementation(() => JSON.parse('{')),
    })
    keyboard.press('a')
    expect([state().refusal.code, errors.length]).toEqual(['invalid', 1])
  })

  test('bad options name their cause', () => {
    const { keymap } = rig()
    expect(() => createRecorder(keymap, { maxSteps: 0 })).toThrow('maxSteps is 1 or more, not 0.')
    expect(() => createRecorder(keymap, { by: 'code' })).toThrow('by is one of character, position')
    expect(() => createRecorder({})).toThrow('Expected a keymap')
  })
})

describe('the result', () => {
  test('names the bindings in the way, under any spelling', async () => {
    const { keymap, keyboard, bind, result } = recording({ id: 'mine' })
    const rivals = [bind('?'), bind('Shift+/'), bind('? x'), bind('Shift+[Slash]')]
    bind('?', { id: 'mine' })
    bind('?', { enabled: false })
    bind('Any')
    bind('/')
    keymap.layer('off', { active: false }).bind('?', () => {})
    keymap.layer('settings', { exclusive: true })
    keyboard.press('?')
    const { conflicts } = await result
    expect(conflicts.map(({ keys }) => keys[0]).sort()).toEqual(
      rivals.map(({ keys }) => keys[0]).sort(),
    )
  })

  test('names a binding on the start of a sequence', async () => {
    const { keyboard, bind, result } = recording({ maxSteps: 2 })
    bind('g')
    bind('g x')
    keyboard.press('g i')
    expect((await result).conflicts.map(({ keys }) => keys)).toEqual([['g']])
  })

  test.each([
    ['Control+w', 'linux', ['reserved']],
    ['Control+Alt+k', 'windows', ['altgr']],
    ['k', 'linux', ['character-only']],
    ['Control+k', 'linux', []],
  ])('%s on %s warns of %j', async (keys, platform, codes) => {
    const { keyboard, result } = recording({}, { platform })
    keyboard.press(keys)
    expect((await result).warnings.map(({ code }) => code)).toEqual(codes)
  })
})
