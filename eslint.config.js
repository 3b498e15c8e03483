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

/** The same, within a folder. Its top-level files join the layers, or are shared by them. */
const INNER_LAYERS = {
  formats: [
    ['bytes'],
    ['scan'],
    ['dimacs'],
    ['aiger', 'graph', 'opb', 'proof', 'solution', 'wcnf'],
    ['write'],
  ],
  structure: [
    ['counting', 'gates', 'graph', 'grouping'],
    ['bdd', 'parity', 'symmetry'],
    ['domains'],
  ],
  engine: [
    ['kernel'],
    ['state'],
    ['constraints', 'learn', 'propagate'],
    ['branch', 'load'],
    ['lookahead', 'share', 'simplify', 'walk'],
    ['search'],
  ],
  queries: [
    ['origins'],
    ['solve'],
    ['coloring', 'conflict', 'cubes', 'explore', 'optimize'],
    ['trace'],
  ],
  check: [['certificate', 'drat', 'solution']],
  trace: [['pictures', 'search']],
  parallel: [['cluster', 'threads']],
  cli: [['flags'], ['terminal'], ['output'], ['files', 'input'], ['search'], ['commands']],
};

/** Everything else also runs in browsers. */
const FOLDERS_THAT_USE_NODE = ['node', 'parallel', 'cli'];

/** What a folder may not import: the others in its layer and above. */
function upwardImports(folder, layers) {
  const forbidden = layers
    .slice(layers.findIndex((layer) => layer.includes(folder)))
    .flat()
    .filter((other) => other !== folder);
  const regex = `^(\\.\\./)+(${forbidden.join('|')})/`;
  const message = `${folder}/ may import only from the layers below it.`;
  return forbidden.length > 0 ? [{ regex, message }] : [];
}

function importRules(folder) {
  const patterns = upwardImports(folder, LAYERS);
  const rules = {};
  if (!FOLDERS_THAT_USE_NODE.includes(folder)) {
    patterns.push({ regex: '^node:', message: `${folder}/ must run in browsers too.` });
    rules['no-restricted-globals'] = ['error', 'process', 'Buffer', 'require', 'setImmediate'];
  }
  const restrict = (path, more) => ({
    files: [`src/${path}/**/*.ts`],
    rules: { ...rules, 'no-restricted-imports': ['error', { patterns: [...patterns, ...more] }] },
  });
  const layers = INNER_LAYERS[folder] ?? [];
  return [
    restrict(folder, []),
    ...layers.flat().map((inner) => restrict(`${folder}/${inner}`, upwardImports(inner, layers))),
  ];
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
  LAYERS.flat().flatMap(importRules),
);
