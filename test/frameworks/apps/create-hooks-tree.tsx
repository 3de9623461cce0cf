/** The tree of React and of Preact, each with its own adapter, `useRef` and JSX runtime. */
export function createHooksTree(keychart, useRef) {
  const { KeymapProvider, Shortcuts, useLayer, useRecorder, useShortcut, useShortcuts } = keychart

  const READ = {
    heldKeys: keychart.useHeldKeys,
    keyHeld: keychart.useKeyHeld,
    pending: keychart.usePending,
    bindings: keychart.useBindings,
    label: keychart.useShortcutLabel,
    keymap: keychart.useKeymap,
  }

  const KINDS = {
    shortcut({ node }) {
      useShortcut(node.keys, node.handler, node.options)
      return null
    },
    list({ node }) {
      useShortcuts(node.shortcuts, node.options)
      return null
    },
    field({ node }) {
      const target = useRef(null)
      useShortcut(node.keys, node.handler, { target })
      return <input id={node.id} ref={target} />
    },
    layer: ({ node }) => (
      <Shortcuts name={node.id} {...node.options}>
        <Tree nodes={node.children} />
      </Shortcuts>
    ),
    panel({ node }) {
      const target = useRef(null)
      const layer = useLayer(node.id, { ...node.options, ...(node.scoped && { target }) })
      useShortcut('x', node.handler, { layer })
      return (
        node.shown && (
          <section id={node.id} tabIndex={-1} ref={target}>
            <Tree nodes={node.children} />
          </section>
        )
      )
    },
    value: ({ node }) => <output id={node.id}>{node.show(READ[node.read](node.arg))}</output>,
    recorder({ node }) {
      const { start, recording, preview } = useRecorder(node.options)
      return <button id={node.id} onClick={start}>{`${recording}:${preview}`}</button>
    },
    provider: ({ node }) => (
      <KeymapProvider {...node.options}>
        <Tree nodes={node.children} />
      </KeymapProvider>
    ),
  }

  const Tree = ({ nodes }) =>
    nodes.map((node) => {
      const Kind = KINDS[node.kind]
      return <Kind key={node.id} node={node} />
    })

  return Tree
}
