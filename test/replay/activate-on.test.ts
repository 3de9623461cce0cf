// @vitest-environment jsdom
import { createReplay } from 'keychart'
import { expect, test } from 'vitest'
import { stage } from '../support/stage'

test.each(['focus', 'pointer'])(
  'a layer that got activateOn: %j during the recording is replayed, and follows as before',
  async (activateOn) => {
    const { keymap, bind, play, fired, $ } = stage({ html: '<main tabindex="0"></main>' })
    bind('a', { layer: 'panel' })
    const replay = createReplay(keymap)
    replay.record()
    expect(play('a')).toBe('a')
    const layer = keymap.layer('panel', { target: $('main'), activateOn, active: false })
    expect(play('a')).toBe('')
    const result = await replay.play(replay.stop(), { speed: Infinity })
    expect([result, fired(), layer.active]).toEqual([{ status: 'finished' }, 'a', false])
    $('main').dispatchEvent(new MouseEvent('mousedown', { bubbles: true }))
    $('main').focus()
    expect(layer.active).toBe(true)
  },
)
