<script lang="ts">
  import 'keychart/elements'
  import { useKeymap, useShortcut } from 'keychart/svelte'

  const keymap = useKeymap()
  useShortcut('Mod+S', () => {}, { id: 'save', description: 'Save the draft' })
</script>

<keychart-keys {keymap} command="save"></keychart-keys>
<keychart-help {keymap}></keychart-help>
<keychart-palette {keymap}></keychart-palette>
