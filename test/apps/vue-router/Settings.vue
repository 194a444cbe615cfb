<template>
  <RouterLink id="privacy" to="/settings/privacy">Privacy</RouterLink>
  <RouterView />
</template>
