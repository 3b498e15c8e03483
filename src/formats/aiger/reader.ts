import { InputError, type Diagnostic } from '../../base/errors.js';
import { IntVector } from '../../base/int-vector.js';
import { MAX_ATOMS } from '../../base/limits.js';
import { negative, positive } from '../../base/literal.js';
import type { Input } from '../input.js';
import { MAX_NAMES } from '../limits.js';
import { isNumeral, quoted } from '../scan/lines.js';
import { CircuitBuilder, LITERALS_PER_GATE } from './circuit.js';
import { Cursor } from './cursor.js';

interface Header {
  readonly isBinary: boolean;
  readonly largestNode: number;
  readonly inputCount: number;
  readonly targetCount: number;
  readonly invariantCount: number;
  readonly gateCount: number;
}

const FEWEST_COUNTS = 5;
const MOST_COUNTS = 9;
const DAMAGE_HINT = 'the file may have been altered as text; copy it again as binary';

/** Reads a combinational circuit, as the question whether some output can be true. */
export function readAiger(bytes: Uint8Array): Input {
  const cursor = new Cursor(bytes);
  const header = readHeader(cursor);
  const { isBinary, largestNode, inputCount } = header;
  const list = (length: number, what: string): number[] => {
    const literals: number[] = [];
    while (literals.length < length) {
      literals.push(...cursor.literals(1, negative(largestNode), what));
    }
    return literals;
  };
  const inputs = isBinary
    ? Array.from({ length: inputCount }, (_, index) => positive(index + 1))
    : list(inputCount, 'an input');
  const targets = list(header.targetCount, 'an output');
  const invariants = list(header.invariantCount, 'a constraint');
  const gates = isBinary ? readBinaryGates(cursor, header) : readTextGates(cursor, header);
  const warnings: Diagnostic[] = [];
  const inputNames = distinctNames(readInputSymbols(cursor, inputCount), warnings);
  if (targets.length === 0) {
    warnings.push({ message: 'the circuit has no outputs, so none can be true' });
  }
  const circuit = { largestNode, inputs, inputNames, targets, invariants, gates };
  return { problem: new CircuitBuilder(circuit).build(), format: 'aiger', warnings };
}

function readHeader(cursor: Cursor): Header {
  const [kind, ...words] = cursor.nextLine().split(/\s+/);
  const hasCounts = words.length >= FEWEST_COUNTS && words.length <= MOST_COUNTS;
  if (!/^a[ai]g$/.test(kind) || !hasCounts || !words.every(isNumeral)) {
    throw cursor.error('expected an AIGER header', 'it is "aag MAX INPUTS LATCHES OUTPUTS GATES"');
  }
  const [largestNode, inputCount, latches, outputs, gateCount, ...optional] = words.map(Number);
  const [badStates = 0, invariantCount = 0, justice = 0, fairness = 0] = optional;
  if (latches > 0) {
    throw cursor.error(
      `the circuit has latches (${latches}), but only combinational circuits are supported`,
      'unroll it for a fixed number of steps',
    );
  }
  if (justice + fairness > 0) {
    throw cursor.error('justice and fairness properties are not supported');
  }
  if (largestNode >= MAX_ATOMS || inputCount > MAX_NAMES) {
    throw cursor.error(
      `the circuit is past the limit of ${MAX_ATOMS - 1} nodes or ${MAX_NAMES} inputs`,
    );
  }
  if (inputCount + gateCount > largestNode) {
    throw cursor.error(`the header has more inputs and gates than its ${largestNode} nodes`);
  }
  const isBinary = kind === 'aig';
  if (isBinary && cursor.followsCarriageReturn) {
    throw cursor.error('this binary circuit has carriage returns for line breaks', DAMAGE_HINT);
  }
  const targetCount = outputs + badStates;
  return { isBinary, largestNode, inputCount, targetCount, invariantCount, gateCount };
}

function readTextGates(cursor: Cursor, { gateCount, largestNode }: Header): Int32Array {
  const gates = new IntVector();
  for (let gate = 0; gate < gateCount; gate++) {
    const literals = cursor.literals(LITERALS_PER_GATE, negative(largestNode), 'a gate');
    gates.pushRange(literals, 0, literals.length);
  }
  return gates.view();
}

/** Outputs follow the inputs in order, and each operand is given by its distance from the last. */
function readBinaryGates(cursor: Cursor, { gateCount, inputCount }: Header): Int32Array {
  const gates = new IntVector();
  for (let gate = 0; gate < gateCount; gate++) {
    const output = positive(inputCount + gate + 1);
    const left = output - cursor.binaryNumber();
    const right = left - cursor.binaryNumber();
    if (right < 0) {
      throw new InputError({ message: `gate ${output} is damaged`, hint: DAMAGE_HINT });
    }
    gates.push(output);
    gates.push(left);
    gates.push(right);
  }
  return gates.view();
}

/** The name of each input. The symbol table runs up to the comments, which a `c` opens. */
function readInputSymbols(cursor: Cursor, inputCount: number): string[] {
  const names = Array.from({ length: inputCount }, (_, index) => `i${index}`);
  for (let line = cursor.nextLine(); !/^($|c(?!\d+\s))/.test(line); line = cursor.nextLine()) {
    const [, kind, index, name] = /^([ilobcjf])(\d+)\s+(.*)$/s.exec(line) ?? [];
    if (kind === undefined) {
      throw cursor.error(
        'expected a symbol, such as "i0 name", or the "c" that opens the comments',
        "check the header's counts",
      );
    }
    if (kind === 'i') {
      if (Number(index) >= inputCount) {
        throw cursor.error(`there is no input ${index}`, 'inputs count from 0');
      }
      names[Number(index)] = name;
    }
  }
  return names;
}

function distinctNames(names: readonly string[], warnings: Diagnostic[]): string[] {
  const taken = new Set<string>();
  names.forEach((name, index) => {
    let distinct = name;
    while (taken.has(distinct)) {
      distinct += `#${index}`;
    }
    if (distinct !== name && warnings.length === 0) {
      warnings.push({
        message: `several inputs are named ${quoted(name)}, so later ones get their index, as in ${quoted(distinct)}`,
      });
    }
    taken.add(distinct);
  });
  return [...taken];
}
