<script>
  import { writable } from 'svelte/store'
  import Node from './Node.svelte'

  const clicks = writable(0)
  let keys = $state('a')
</script>

<button onclick={() => clicks.update((count) => count + 1)}>{$clicks}</button>

<svelte:boundary>
  <Node node={{ kind: 'shortcut', keys, handler: () => (keys = 'Mod+Entr') }} />
  {#snippet failed(error)}<output>{error.name}</output>{/snippet}
</svelte:boundary>
