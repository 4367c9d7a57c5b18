<template>
  <header>
    <img src="/logo.svg" width="64" height="64" alt="">
    <h1>Trail Notes</h1>
    <nav>
      <RouterLink to="/">Home</RouterLink>
      <RouterLink to="/trails">Trails</RouterLink>
      <RouterLink to="/weather">Weather</RouterLink>
    </nav>
  </header>
  <main><RouterView /></main>
  <footer>Vue SSR and Vite. Each page's source names its own chunks, and no other's.</footer>
</template>

<style>
body {
  max-width: 34rem;
  margin: 3rem auto;
  padding: 0 1rem;
  font: 1rem / 1.5 system-ui, sans-serif;
  color: #223;
}
h1,
a {
  color: #0f6b78;
}
nav {
  display: flex;
  gap: 1rem;
}
main {
  margin: 2rem 0;
}
footer {
  font-size: 0.85rem;
  color: #667;
}
</style>
