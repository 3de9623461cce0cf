/** @jsxImportSource react */
import type { KeychartRecorder as RecorderElement } from 'keychart/elements'
import { useKeymap } from 'keychart/react'
import { KeychartHelp, KeychartKeys, KeychartRecorder } from 'keychart/react/elements'
import { createRef } from 'react'

export const right = [
  <keychart-help keymap={useKeymap()} open ontoggle={({ target }) => target.open} />,
  <keychart-keys keys="Mod+K" className="caps" />,
  <KeychartHelp className="sheet" onToggle={({ target }) => target.open}>
    More
  </KeychartHelp>,
  <KeychartKeys keys={['a', 'b']} platform="mac" />,
  <KeychartRecorder
    ref={createRef<RecorderElement>()}
    name="keys"
    value="a"
    required
    maxSteps={2}
    onChange={({ target }) => target.value.length}
  />,
]

export const wrong = [
  // @ts-expect-error a keymap is no string
  <keychart-help keymap="mine" />,
  // @ts-expect-error a misspelt tag
  <keychart-hlep />,
  // @ts-expect-error a property of another element
  <KeychartHelp maxSteps={2} />,
  // @ts-expect-error a read-only property
  <KeychartRecorder recording />,
  // @ts-expect-error a number is needed
  <KeychartRecorder maxSteps="2" />,
]
