import { InputError } from '../../base/errors.js';
import type { Claim } from '../../problem/claim.js';
import type { Specification } from '../../problem/specification.js';
import { decodeText } from '../bytes/decode.js';
import { HeldBytes } from '../bytes/held-bytes.js';
import { Transcoder } from '../bytes/transcoder.js';
import { competitionClaims } from './competition.js';
import { jsonClaims } from './json.js';
import { plainClaims } from './plain.js';

/** The first lines of fdsat's text for people. */
const PLAIN_HEADLINE = /^(satisfiable|optimal,|unknown;|found cost )/;
const PLAIN_NO_MODEL = /^(unsatisfiable|unknown)[ \t]*(\n|$)/;
const COMPETITION_LINE = /^[ \t]*(s[ \t]+[A-Z]|v[ \t]+[^=\s]|(SAT|UNSAT|INDET)[A-Z]*[ \t]*$)/m;
const BARE_LITERALS = /^[ \t]*-?\d+(=\d+)?([ \t]|$)(?![ \t]*=)/m;
const PLAIN_VALUE = /^.+=/m;
const JSON_LINE = /^[ \t]*\{/m;

/** Reads a solver's output. The claims are read as they are asked for, and may throw then. */
export class SolutionReader {
  private readonly held = new HeldBytes();
  private readonly transcoder = new Transcoder((bytes) => this.held.add(bytes));

  constructor(private readonly specification: Specification) {}

  write(chunk: Uint8Array): void {
    this.transcoder.write(chunk);
  }

  end(): Iterable<Claim> {
    this.transcoder.end();
    const { specification } = this;
    const text = decodeText(this.held.view());
    const start = text.trimStart();
    if (start.startsWith('{')) {
      return jsonClaims(text);
    }
    const refusal = PLAIN_NO_MODEL.exec(start);
    if (refusal) {
      return [{ kind: 'no-model', status: refusal[1] }];
    }
    if (PLAIN_HEADLINE.test(start)) {
      return plainClaims(text, specification);
    }
    // The rows of a grid look like literals.
    const mayHaveGrids = specification.arrays.length > 0;
    if (COMPETITION_LINE.test(text) || (BARE_LITERALS.test(text) && !mayHaveGrids)) {
      return competitionClaims(text, specification.problem);
    }
    if (PLAIN_VALUE.test(text)) {
      return plainClaims(text, specification);
    }
    if (JSON_LINE.test(text)) {
      const hint = 'remove everything around the braces';
      throw new InputError({ message: 'other text stands before the JSON', hint });
    }
    throw new InputError({
      message: start === '' ? 'the file is empty' : 'the file holds no model',
      hint: 'a model is "v" lines, a MiniSat result file, JSON, or lines of "name = value"',
    });
  }
}
