import { InputError } from '../../base/errors.js';
import type { Work } from '../../base/work.js';
import type { NameTable } from '../name-table.js';
import { Program } from '../program.js';
import { Source } from '../source.js';
import { Builder } from './builder.js';
import { Layout } from './layout.js';
import { Lexer } from './lexer.js';
import { Parser, type Reading } from './parser.js';

/** Made on first use, since that takes a while. Neither keeps anything between batches. */
let tools: { lexer: Lexer; parser: Parser } | undefined;

/** Parses a whole model, or a text that is just one expression. Yields every few milliseconds. */
export function* parse(
  text: string,
  names: NameTable,
  form: 'model' | 'formula' | 'value' = 'model',
): Work<Program> {
  const { lexer, parser } = (tools ??= { lexer: new Lexer(), parser: new Parser() });
  yield;
  const source = new Source(text);
  const program = new Program(source);
  const builder = new Builder(program, names);
  const reading: Reading = { builder, errors: [], previous: undefined, isRecovering: false };
  const layout = new Layout(source.text);
  if (form !== 'model') {
    builder.startStatement(form, 0);
  }
  for (let offset = 0; offset < source.text.length;) {
    offset = lexer.scan(source.text, offset, layout);
    parser.read(layout.batch(), reading);
    yield;
  }
  parser.read(layout.lastBatch(), reading);
  if (reading.errors.length > 0) {
    throw new InputError(reading.errors);
  }
  if (program.statements.length === 0) {
    source.fail(0, 'the model is empty: it has no formula and no declaration');
  }
  if (form !== 'model' && program.statements.length > 1) {
    const offset = program.statements[1].startOffset;
    source.fail(offset, `expected just one ${form}`, "join formulas with '&'");
  }
  return program;
}
