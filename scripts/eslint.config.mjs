// The rules of scripts/lint.mjs. Paths are relative to the top of the repository.
import { createRequire } from 'node:module';
import { linterProject } from './conformance/lib/linter.mjs';
import { keptInstall } from './conformance/lib/pins.mjs';

const requireInstalled = createRequire(`${keptInstall(linterProject)}/`);
const TEST_CODE = ['scripts/conformance/**', '**/*.test.*'];
const EVERY_NAMED_FUNCTION = { FunctionDeclaration: true, FunctionExpression: true, ArrowFunctionExpression: true, MethodDefinition: true };

export default [
  // The last pattern is for a script with no extension.
  { files: ['**/*.{js,mjs,cjs,jsx}', '**/!(*.*)'] },
  requireInstalled('@eslint/js').configs.recommended,
  {
    languageOptions: { globals: requireInstalled('globals').nodeBuiltin },
    rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' },
  },
  { files: ['**/*.cjs'], languageOptions: { globals: requireInstalled('globals').node } },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  {
    ignores: TEST_CODE,
    plugins: { jsdoc: requireInstalled('eslint-plugin-jsdoc').default },
    settings: { jsdoc: { mode: 'typescript' } },
    rules: {
      'jsdoc/require-jsdoc': ['error', { require: EVERY_NAMED_FUNCTION }],
      'jsdoc/require-param': 'error',
      'jsdoc/require-param-type': 'error',
      'jsdoc/require-returns': 'error',
      'jsdoc/require-returns-type': 'error',
      'jsdoc/check-param-names': 'error',
      'jsdoc/valid-types': 'error',
    },
  },
];
