const ATTRIBUTES = ['data-hotkey', 'data-hotkey-scope', 'aria-keyshortcuts', 'aria-label', 'title']

/** Reports changes to the attributes that matter, and with `deep` to all below. Gives the undo. */
export function watch(
  node: Node,
  deep: boolean,
  report: (records: MutationRecord[]) => void,
): () => void {
  // The node may belong to another window, or to a DOM that defines no globals.
  const view = (node.ownerDocument ?? (node as Document)).defaultView ?? globalThis
  const observer = new view.MutationObserver(report)
  observer.observe(node, { attributeFilter: ATTRIBUTES, subtree: deep, childList: deep })
  return () => observer.disconnect()
}
