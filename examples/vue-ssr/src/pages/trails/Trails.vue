<script setup>
import Card from '../../Card.vue'
</script>

<template>
  <h2>Trails</h2>
  <Card>Lake loop, 6 km</Card>
  <Card>North ridge, 14 km</Card>
</template>

<style scoped>
h2 {
  color: #2f6f2f;
}
</style>
