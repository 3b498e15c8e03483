import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { Budget } from '../../src/base/budget.js';
import { Random } from '../../src/base/random.js';
import { finish } from '../../src/base/work.js';
import { NameTable } from '../../src/language/name-table.js';
import { parse } from '../../src/language/syntax/parse.js';
import { Parser } from '../../src/language/syntax/parser.js';
import { forSeeds } from '../support/seeds.js';
import { diagnosticsOf, documentedModels } from './support.js';

const require = createRequire(import.meta.url);
const nearley = require('nearley');

function compileGrammar() {
  const reader = new nearley.Parser(require('nearley/lib/nearley-language-bootstrapped.js'));
  reader.feed(readFileSync('grammar/fdsat.ne', 'utf8'));
  const compiled = require('nearley/lib/compile.js')(reader.results[0], {});
  const module = { exports: {} };
  new Function('module', 'require', require('nearley/lib/generate.js')(compiled))(module, require);
  return nearley.Grammar.fromCompiled(module.exports);
}

const grammar = compileGrammar();

function parseCount(text: string) {
  const parser = new nearley.Parser(grammar);
  // Its own report, which nobody reads here, takes far longer than the parse.
  parser.reportError = parser.reportLexerError = () => 'syntax error';
  try {
    return parser.feed(text).results.length;
  } catch (error) {
    expect(error.message).toMatch(/^(syntax error|invalid syntax)/);
    return 0;
  }
}

/** Checks that the grammar has one parse if the product accepts the text, and else none. */
function verdictOn(text: string) {
  const errors = diagnosticsOf(() => finish(parse(text, new NameTable()), new Budget()));
  expect(parseCount(text), `${JSON.stringify(text)} ${errors[0]?.message}`).toBe(
    errors.length === 0 ? 1 : 0,
  );
  return errors.length === 0;
}

const SPELLINGS = {
  NAME: ['a', 'x₁', "p'", '`odd name`', 'größe', '变量', 'var', 'bool', 'minimize', 'branch'],
  FUNCTION_NAME: ['count', 'ite', 'allDifferent'],
  INTEGER: ['0', '12'],
  LABEL: ['"why"', '“why”'],
  IFF: ['<->', '<=>', '<-->', '↔', 'iff'],
  IMPLIES: ['->', '=>', '-->', '==>', '→', '−>', 'Implies'],
  IMPLIED_BY: ['<-', '←'],
  AND: ['&', '&&', '/\\', '∧', 'and', 'AND'],
  OR: ['|', '||', '\\/', '∨', 'or'],
  XOR: ['^', '⊕', 'xor'],
  NOT: ['!', '~', '¬', 'not'],
  RELATION: ['!=', '≠', '<', '<=', '>', '≥', '∉'],
  EQUALS: ['=', '=='],
  IN: ['in', '∈'],
  FORALL: ['forall', '∀'],
  TRUE: ['true', '⊤'],
  DOTS: ['..', '…'],
  PLUS: ['+'],
  MINUS: ['-', '−'],
  PRODUCT: ['*', '/'],
  OPEN_PAREN: ['('],
  CLOSE_PAREN: [')'],
  OPEN_BRACKET: ['['],
  CLOSE_BRACKET: [']'],
  OPEN_BRACE: ['{'],
  CLOSE_BRACE: ['}'],
  COMMA: [','],
  DEFINE: [':='],
  COLON: [':'],
  END: [';', '\n', '\r\n', ' # note\n', '\n% note\n'],
};
const WORDS = [...Object.values(SPELLINGS).flat(), 'for', 'where', 'mod', 'param', '%', '"', '?'];

const pick = <Item>(random: Random, items: readonly Item[]) => items[random.below(items.length)];

/** The fewest tokens that each rule can produce. */
const shortest = new Map();
const lengthOf = (symbols) =>
  symbols.reduce((sum, symbol) => sum + (symbol.type ? 1 : (shortest.get(symbol) ?? Infinity)), 0);
for (let pass = 0; pass < 40; pass++) {
  for (const { name, symbols } of grammar.rules) {
    shortest.set(name, Math.min(shortest.get(name) ?? Infinity, lengthOf(symbols)));
  }
}

/** Derives a statement from the grammar's own rules, mostly by the shortest ones. */
function derive(random: Random, symbol = 'Statement', fuel = { left: 12 }): string[] {
  if (symbol.type) {
    return [pick(random, SPELLINGS[symbol.type] ?? [symbol.type.toLowerCase()])];
  }
  const all = grammar.byName[symbol];
  const isFree = symbol === 'Statement' || (random.below(5) === 0 && fuel.left-- > 0);
  const rules = all.filter(({ symbols }) => isFree || lengthOf(symbols) === shortest.get(symbol));
  return pick(random, rules).symbols.flatMap((part) => derive(random, part, fuel));
}

function mutate(random: Random, words: string[]) {
  const inserted = random.below(3) > 0 ? [pick(random, WORDS)] : [];
  return words.toSpliced(random.below(words.length + 1), random.below(2), ...inserted);
}

function write(random: Random, words: string[]) {
  const gap = () => (random.below(6) > 0 ? ' ' : pick(random, ['', '', '\n', '\u00a0']));
  return words.map((word) => word + gap()).join('');
}

describe('the parser and the grammar', () => {
  const examples = readdirSync('examples')
    .filter((file) => file.endsWith('.fds'))
    .map((file) => readFileSync(`examples/${file}`, 'utf8'));

  test("pass Chevrotain's validations", () => {
    expect(() => new Parser({ validate: true })).not.toThrow();
  });

  test('accept the examples and the models in the documentation', () => {
    const texts = [...examples, ...documentedModels().map(({ text }) => text)];
    expect(texts.filter((text) => !verdictOn(text))).toEqual([]);
  });

  test('agree on sentences of the grammar, and on mutations of them', () => {
    const verdicts: boolean[] = [];
    forSeeds((seed) => {
      const random = new Random(seed);
      const words = derive(random);
      verdicts.push(verdictOn(words.join(' ')));
      verdicts.push(verdictOn(write(random, [...words, '\n', ...derive(random)])));
      verdicts.push(verdictOn(write(random, mutate(random, words))));
    }, 600);
    const accepted = verdicts.filter(Boolean).length / verdicts.length;
    expect(accepted).toBeGreaterThan(0.3);
    expect(accepted).toBeLessThan(0.8);
  });

  test('agree on mutations of the examples', () => {
    forSeeds((seed) => {
      const random = new Random(seed);
      const words = pick(random, examples).replace(/#.*/g, '').split(/(\W)/).filter(Boolean);
      verdictOn(mutate(random, words).join(''));
    }, 100);
  });
});
