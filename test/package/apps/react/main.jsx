import 'keychart/elements'
import { useShortcut } from 'keychart/react'
import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'

function App() {
  const [count, setCount] = useState(0)
  useShortcut('Mod+S', () => setCount(count + 1))
  return <p>Saved {count} times</p>
}

createRoot(document.getElementById('app')).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
