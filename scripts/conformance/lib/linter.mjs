// What scripts/lint.mjs runs. It is pinned and installed as the suites' tools are.
import { npm } from './pins.mjs';

const dependencies = {
  '@eslint/js': '10.0.1', '@types/node': '24.10.1', eslint: '10.16.0', 'eslint-plugin-jsdoc': '65.4.3', globals: '17.14.0',
};

export const linterProject = { name: 'linter', manager: npm, files: { 'package.json': { private: true, dependencies } } };
