<script setup>
import { ref } from 'vue'

const walks = ref(0)
</script>

<template>
  <h2>Walks this year: <output>{{ walks }}</output></h2>
  <button type="button" @click="walks++">Add a walk</button>
</template>

<style scoped>
h2 {
  color: #8a4b08;
}
</style>
