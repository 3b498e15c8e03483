import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of `src`, lowest layer first. A folder imports only from layers below its own. */
const LAYERS = [
  ['base'],
  ['problem'],
  ['formats', 'language', 'encode', 'structure', 'engine', 'check', 'trace', 'families'],
  ['queries'],
  ['api'],
  ['node'],
  ['parallel'],
  ['cli'],
];

/** Everything else also runs in browsers. */
const FOLDERS_THAT_USE_NODE = ['node', 'parallel', 'cli'];

function importRules(folder, layerIndex) {
  const forbidden = LAYERS.slice(layerIndex)
    .flat()
    .filter((other) => other !== folder);
  const patterns = [];
  if (forbidden.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `${folder}/ may import only from the layers below it.`,
    });
  }
  const rules = {};
  if (!FOLDERS_THAT_USE_NODE.includes(folder)) {
    patterns.push({ regex: '^node:', message: `${folder}/ must run in browsers too.` });
    rules['no-restricted-globals'] = ['error', 'process', 'Buffer', 'require', 'setImmediate'];
  }
  rules['no-restricted-imports'] = ['error', { patterns }];
  return { files: [`src/${folder}/**/*.ts`], rules };
}

export default defineConfig(
  { ignores: ['**/dist'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      curly: 'error',
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts', 'bench/**/*.ts', 'examples/playground/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['examples/playground/src/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '/(src|dist)/', message: 'Use the package, as any page would.' }] },
      ],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: "Build nodes with dom.ts, so that users' text stays text.",
        })),
      ],
    },
  },
  LAYERS.flatMap((layer, index) => layer.map((folder) => importRules(folder, index))),
);
