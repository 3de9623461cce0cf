<script setup lang="ts">
import 'keychart/elements'
import { useKeymap, useShortcut } from 'keychart/vue'

const keymap = useKeymap()
useShortcut('Mod+S', () => {}, { id: 'save', description: 'Save the draft' })
</script>

<template>
  <div>
    <keychart-keys :keymap.prop="keymap" command="save" />
    <keychart-help :keymap.prop="keymap" />
    <keychart-palette :keymap.prop="keymap" />
  </div>
</template>
