<script>
  import * as keychart from 'keychart/svelte'
  import { untrack } from 'svelte'
  import Tree from './Tree.svelte'

  const READ = {
    heldKeys: keychart.useHeldKeys,
    keyHeld: keychart.useKeyHeld,
    pending: keychart.usePending,
    bindings: keychart.useBindings,
    label: keychart.useShortcutLabel,
    keymap: () => ({ current: keychart.useKeymap() }),
  }

  const { node } = $props()
  const { kind, id, scoped, read, handler: first } = untrack(() => node)
  const options = () => node.options
  const call = (phase) => [phase, (...args) => node.handler[phase](...args)]
  // A script runs once, so it reads the newest handler when that is called.
  const handler =
    typeof first === 'object'
      ? Object.fromEntries(Object.keys(first).map(call))
      : (...args) => node.handler(...args)
  let section = $state()

  if (kind === 'shortcut') keychart.useShortcut(() => node.keys, handler, options)
  if (kind === 'list') keychart.useShortcuts(() => node.shortcuts, options)
  if (kind === 'layer') keychart.useLayer(id, options)
  if (kind === 'provider') keychart.provideKeymap(options)
  if (kind === 'panel') {
    keychart.useLayer(id, () => ({ ...node.options, ...(scoped && { target: section }) }))
    keychart.useShortcut('x', handler)
  }
  const value = kind === 'value' && READ[read](() => node.arg)
  const recorder = kind === 'recorder' && keychart.useRecorder(options)
</script>

{#if kind === 'field'}
  <input {id} {@attach keychart.shortcut(() => node.keys, handler)} />
{:else if kind === 'value'}
  <output {id}>{node.show(value.current)}</output>
{:else if kind === 'recorder'}
  <button {id} onclick={recorder.start}>{recorder.recording}:{recorder.preview}</button>
{:else if kind === 'panel'}
  {#if node.shown}
    <section {id} tabindex="-1" bind:this={section}><Tree nodes={node.children} /></section>
  {/if}
{:else if node.children}
  <Tree nodes={node.children} />
{/if}
