<template><h1>Lazy</h1></template>
