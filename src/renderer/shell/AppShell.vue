<script setup lang="ts">
import { useEngine } from '../engine/store'

const engine = useEngine()
</script>

<template>
  <main :aria-busy="!engine.ready"><h1>NowNext</h1></main>
</template>
