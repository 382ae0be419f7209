import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  // The package may use only what Node and browsers both have.
  { files: ['js/**'], languageOptions: { globals: globals['shared-node-browser'] } },
  {
    files: ['examples/page/public/**', 'tests/page.test.js'],
    languageOptions: { globals: globals.browser },
  },
  {
    ignores: ['js/**', 'examples/page/public/**'],
    languageOptions: { globals: globals.nodeBuiltin },
  },
];
