import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => /^(nav|matched)-/.test(tag);

export default ({ mode }) => ({
  plugins: [vue({ template: { compilerOptions: { isCustomElement } } })],
  resolve: { alias: mode === 'version-4' ? { 'vue-router': 'vue-router-4' } : {} },
});
