import { InputError } from '../../base/errors.js';
import type { Claim } from '../../problem/claim.js';
import { quoted } from '../scan/lines.js';

type JsonObject = Record<string, unknown>;

/** Reads the object that `--json` writes, or its `model` alone. */
export function* jsonClaims(text: string): Generator<Claim> {
  const answer = parseObject(text);
  const { status, model, stats, cost } = answer;
  // In a model alone these names would be variables, whose values are never objects.
  if (isObject(model)) {
    yield* valueClaims(model);
    if (typeof cost === 'number') {
      yield { kind: 'cost', cost };
    }
  } else if (isObject(stats)) {
    yield { kind: 'no-model', status: String(status) };
  } else {
    yield* valueClaims(answer);
  }
}

function* valueClaims(model: JsonObject): Generator<Claim> {
  for (const [name, value] of Object.entries(model)) {
    if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') {
      throw new InputError({
        message: `the value of ${quoted(name)} is no string, number or Boolean`,
        hint: 'each variable has a key of its own, as in {"model": {"q[1]": 3, "p": true}}',
      });
    }
    yield { kind: 'value', name, value };
  }
}

function parseObject(text: string): JsonObject {
  try {
    return JSON.parse(text) as JsonObject;
  } catch (error) {
    throw new InputError({
      message: `the model is not one JSON object: ${(error as SyntaxError).message}`,
      hint: 'the file may be cut short, or hold several answers',
    });
  }
}

function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
