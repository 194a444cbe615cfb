import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => /^(nav|matched)-/.test(tag);
export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
