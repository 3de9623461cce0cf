import { Shortcuts, useKeymap, useShortcut } from 'keychart/react'
import { KeychartKeys } from 'keychart/react/elements'
import { useEffect, useRef, useState } from 'react'
import { createPortal } from 'react-dom'

/** A field that appears, and is made anew, without a render of the component that owns its ref. */
function LateField({ field }) {
  const [version, setVersion] = useState(0)
  return (
    <>
      <button onClick={() => setVersion(version + 1)}>New field</button>
      {version > 0 && <input key={version} ref={field} />}
    </>
  )
}

function Notes({ log }) {
  const [notes, late] = [useRef(null), useRef(null)]
  useShortcut('Mod+Enter', () => log('sent'), { target: notes })
  useShortcut('Mod+Enter', () => log('late'), { target: late })
  return (
    <Shortcuts as="section" bindings={{ F2: () => log('renamed') }}>
      <textarea ref={notes} />
      <LateField field={late} />
      <KeychartKeys keys="F2" />
    </Shortcuts>
  )
}

/** Notes that a button moves to a pop-up window, through a portal. */
export const createPopOut = (log, listens) =>
  function PopOut() {
    const [popup, setPopup] = useState(null)
    const keymap = useKeymap()
    useEffect(() => (popup && listens ? keymap.listen(popup.document) : undefined), [keymap, popup])
    if (popup) return createPortal(<Notes log={log} />, popup.document.body)
    return <button onClick={() => setPopup(open('', '', 'popup'))}>Pop out</button>
  }

export const createHeardPopOut = (log) => createPopOut(log, true)
