<script>
  import Node from './Node.svelte'

  const { nodes } = $props()
</script>

{#each nodes as node (node.id)}<Node {node} />{/each}
