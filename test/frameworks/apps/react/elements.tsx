import 'keychart/elements'
import { createKeymap } from 'keychart'
import { KeymapProvider, useKeymap, useShortcut } from 'keychart/react'
import * as keychart from 'keychart/react/elements'

const useSave = () => useShortcut('Mod+S', () => {}, { id: 'save', description: 'Save the draft' })

export function Tags() {
  useSave()
  const keymap = useKeymap()
  return (
    <>
      <keychart-keys keymap={keymap} command="save" />
      <keychart-help keymap={keymap} />
      <keychart-palette keymap={keymap} />
    </>
  )
}

function Page() {
  useSave()
  return (
    <>
      <keychart.KeychartKeys command="save" className="caps" />
      <keychart.KeychartHelp />
      <keychart.KeychartPalette />
      <keychart.KeychartHints />
      <keychart.KeychartRecorder name="keys" defaultValue="a" required />
    </>
  )
}

const keymap = createKeymap()

export function Components() {
  return (
    <KeymapProvider keymap={keymap}>
      <Page />
    </KeymapProvider>
  )
}
