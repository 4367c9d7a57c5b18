<template>
  <section class="card"><slot /></section>
</template>

<style>
.card {
  margin: 0.75rem 0;
  padding: 0.75rem 1rem;
  border-radius: 10px;
  background: #e8f3f4;
}
</style>
