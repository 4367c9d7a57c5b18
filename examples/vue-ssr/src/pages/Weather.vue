<script setup>
import Card from '../Card.vue'
</script>

<template>
  <h2>Weather</h2>
  <Card>Today: 14 °C and clear</Card>
  <Card>Tomorrow: 9 °C, with rain</Card>
</template>

<style scoped>
h2 {
  color: #1d4f91;
}
</style>
