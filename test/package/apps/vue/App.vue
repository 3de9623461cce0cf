<script setup>
import { useShortcut } from 'keychart/vue'
import { ref } from 'vue'

const count = ref(0)
useShortcut('Mod+S', () => count.value++)
</script>

<template>
  <p>Saved {{ count }} times</p>
</template>
