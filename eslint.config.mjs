import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import noImportCircles from './scripts/no-import-circles.mjs';

/** Each layer may import only those after it. */
const LAYERS = [
  'src/cli',
  'src/run',
  'src/report',
  'src/project',
  'src/engine',
  'transforms',
  'src/rewrite',
  'src/proofs',
  'src/flow',
  'src/symbols',
  'src/classes',
  'src/types',
  'src/java',
  'src/source',
];

/** A transform says what becomes of code through the builder of fixes, which alone lays out code and moves comments. */
const LAYOUT = [
  { regex: '/src/(rewrite/|source/(lines|revision)$)', message: 'Use a step of Fix, from src/rewrite.' },
  {
    regex: '/src/source/edits$',
    allowImportNames: ['Range', 'contains', 'covers', 'overlaps', 'hull', 'inOrder'],
    message: 'Use a step of Fix, from src/rewrite.',
  },
];

const importsPointDown = LAYERS.slice(1).map((layer, index) => {
  const above = LAYERS.slice(0, index + 1).map((folder) => folder.replace('src/', ''));
  const upwards = { regex: `^(\\.\\./)+(src/)?(${above.join('|')})(/|$)`, message: 'Imports point downwards.' };
  const isRules = layer === 'transforms';
  return {
    files: [`${layer}/**`, ...(isRules ? ['test/kit/*.ts'] : [])],
    rules: { 'no-restricted-imports': ['error', { patterns: [upwards, ...(isRules ? LAYOUT : [])] }] },
  };
});

export default defineConfig(
  { ignores: ['dist/', '__fixtures__/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    // Control characters are what much of this code is about.
    rules: { 'no-control-regex': 'off', eqeqeq: 'error' },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.recommended],
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    // `require` inside a function is how a library is loaded only when it is needed.
    rules: { '@typescript-eslint/no-require-imports': 'off', 'local/no-import-circles': 'error' },
  },
  {
    files: ['src/**', 'transforms/**'],
    // These keep only what no file on disk can outdate: the shipped indexes, and what the libraries make of a text.
    ignores: ['src/classes/indexes.ts', 'src/java/reading/cst/java-parser.ts', 'src/rewrite/layout/header-printer.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'CallExpression[callee.name=/^(memo|recent|once)$/]:not(:function *, PropertyDefinition[static=false] *)',
          message:
            'A cache in a module outlives the run. Give it to the Project, or to something that the Project owns.',
        },
      ],
    },
  },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  importsPointDown,
);
