<template>
  <h1>Home</h1>
  <RouterLink id="trip" to="/trips/1"><matched-source match="1" /></RouterLink>
  <RouterLink id="cafe" to="/trips/café">Café</RouterLink>
  <a id="hash" href="#/trips/4">Hash</a>
  <RouterLink id="old" to="/old">Old</RouterLink>
  <RouterLink id="lazy" to="/lazy">Lazy</RouterLink>
  <RouterLink id="settings" to="/settings/profile">Settings</RouterLink>
</template>
