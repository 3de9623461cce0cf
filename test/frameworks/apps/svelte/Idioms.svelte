<script>
  import { shortcuts, useLayer } from 'keychart/svelte'

  let count = $state(0)
  useLayer('list')
</script>

<button {@attach shortcuts(() => ({ [count ? 'b' : 'a']: () => count++ }))}>{count}</button>
