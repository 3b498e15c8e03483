// Random code within the compiled subset, for the class in meaning.test.ts.
import type { Random } from '../../src/base/random.js';

/** Each `$kind` stands for a smaller piece. An int never passes 32 bits, and no index its bounds. */
const FORMS = {
  int: [
    '(($int $arithmetic $int) | 0)',
    '($int $bitwise $int)',
    '(($int >>> $int) | 0)',
    '($int >>> 3)',
    '(($int % (($int & 7) + 1)) | 0)',
    '(Math.floor($int / ($int | 1)) | 0)',
    '~$int',
    'Math.imul($int, $int)',
    'Math.clz32($int)',
    'Math.$extreme($int, $int)',
    'Number($boolean)',
    '($boolean ? $int : $int)',
    'this.$integers[$index]',
    'this.note($int)',
    'this.parts[$int & 1].weigh($int)',
  ],
  float: [
    '$int',
    '($float $arithmetic $float)',
    '($float / ($int | 1))',
    '($int >>> 0)',
    '(-$float)',
    'Math.$rounding($float)',
    'Math.$extreme($float, $float)',
    '($boolean ? $float : $float)',
    'this.floats[$index]',
  ],
  boolean: [
    '($int $comparison $int)',
    '($int / 3 $comparison $int)',
    '($boolean && $boolean)',
    '($boolean || $boolean)',
    '($boolean !== $boolean)',
    '!$boolean',
  ],
  index: ['$int & 7', '($int & 3) + 4', '($int & 3) - 2 + 3'],
  statement: [
    '$variable = $int;',
    '$variable $bitwise= $int;',
    'this.$integers[$index] $arithmetic= $int;',
    'this.$integers[$index]--;',
    'this.total += $float / 7;',
    'this.floats[$index] = $float / 7;',
    'this.total = $int $arithmetic $int;',
    'this.flag = $boolean;',
    'if ($boolean) { $statement } else { $statement }',
    'if ($boolean) { return $int; }',
    'for (let round = 0; round < 3; round++) { $statement if ($boolean) { $jump; } $statement }',
    '{ let left = 3; do { if ($boolean) { $jump; } $statement } while (--left > 0 && $boolean); }',
    '{ let left = 3; while (left-- > 0) { $statement if ($boolean) { $jump; } $statement } }',
  ],
};

const LEAVES = {
  int: ['first', 'second', 'this.count', 'this.steps++', '(--this.steps)', '3', '(-1)', '1000003'],
  float: ['0.25', '4294967296', 'this.total'],
  boolean: ['this.flag', '(first < second)'],
  index: ['0', '5'],
  statement: ['this.note(first);', 'this.steps++;'],
  variable: ['first', 'second', 'this.count'],
  integers: ['ints', 'bytes', 'signedBytes'],
  arithmetic: ['+', '-', '*'],
  bitwise: ['&', '|', '^', '<<', '>>'],
  comparison: ['<', '<=', '>', '>=', '===', '!=='],
  extreme: ['min', 'max'],
  rounding: ['floor', 'ceil'],
  jump: ['break', 'continue'],
};

const DEPTH = 3;

export function randomMethod(name: string, random: Random): string {
  const expand = (form, depth) =>
    form.replace(/\$([a-z]+)/g, (_, kind) => {
      const forms = (depth > 0 && FORMS[kind]) || LEAVES[kind];
      return expand(forms[random.below(forms.length)], depth - 1);
    });
  const body = expand('$statement $statement $statement return $int;', DEPTH);
  return `${name}(first: number, second: number): number { ${body} }`;
}
