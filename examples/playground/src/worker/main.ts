// The worker's entry. The solver runs only here, so no model can freeze the page.
import { convert, InputError, parse, type Diagnostic } from 'fdsat';
import 'fdsat/webassembly';
import type { Jobs, Reply, Request } from './protocol.js';
import { solve } from './solve.js';
import { draw, stepsOf } from './trace.js';

type Handlers = {
  [Name in keyof Jobs]: (
    input: Jobs[Name]['input'],
    send: (update: Jobs[Name]['update']) => void,
  ) => void | Promise<void>;
};

const HANDLERS: Handlers = {
  check: (text, send) => send(parse(text).warnings),
  convert: ({ text, options }, send) => send(convert(text, options)),
  solve,
  trace: (search, send) => send(stepsOf(search)),
  draw: async (scene, send) => send(await draw(scene)),
};

async function serve<Name extends keyof Jobs>({ job, input }: Request<Name>): Promise<void> {
  const reply = (message: Reply<Name>): void => postMessage(message);
  try {
    await HANDLERS[job](input, (update) => reply({ kind: 'update', update }));
    reply({ kind: 'done' });
  } catch (error) {
    reply({ kind: 'failed', errors: diagnosticsOf(error) });
  }
}

function diagnosticsOf(error: unknown): readonly Diagnostic[] {
  if (error instanceof InputError) {
    return error.diagnostics;
  }
  return [{ message: error instanceof Error ? error.message : String(error) }];
}

onmessage = ({ data }: MessageEvent<Request<keyof Jobs>>) => serve(data);
