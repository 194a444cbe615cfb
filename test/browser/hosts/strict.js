window.litIssuedWarnings = new Set(['dev-mode']);
window.violations = [];
addEventListener('securitypolicyviolation', (event) => {
  window.violations.push(`${event.effectiveDirective} ${event.sample} ${event.sourceFile}`);
});

const modules = [import('../../../src/index.js'), import('lit'), import('../../../src/effects.js')];
window.loaded = Promise.all(modules);
