import { findBackbone } from '../../queries/explore/backbone.js';
import type { ProjectionFlags } from '../flags/questions.js';
import { describeProgress } from '../output/progress.js';
import { replyWithoutModel, type Reply } from '../output/reply.js';
import { inquire, type Inquiry } from '../search/inquiry.js';
import { scopeOf } from '../search/projection.js';

/** Runs `fdsat backbone`, and gives its exit code. */
export function backbone(path: string, flags: ProjectionFlags): Promise<number> {
  return inquire(path, flags, { ask: (inquiry) => ask(inquiry, flags) });
}

async function ask(inquiry: Inquiry, flags: ProjectionFlags): Promise<Reply> {
  const { reasoner, assumed, run } = inquiry;
  const work = findBackbone(reasoner, scopeOf(inquiry, flags.over), run.budget);
  const outcome = await run.finish(work, () => describeProgress(reasoner.statistics));
  if (outcome.status !== 'sat') {
    return replyWithoutModel(outcome, assumed);
  }
  const { names } = reasoner.specification.problem;
  const entries = Array.from(outcome.values, ([variable, indices]) => {
    const domain = names.valuesOf(variable);
    return [names.nameOf(variable), indices.map((index) => domain.at(index))] as const;
  });
  const lines = entries.map(([name, values]) =>
    values.length === 1 ? `${name} = ${values[0]}` : `${name} in {${values.join(', ')}}`,
  );
  const json = { status: 'sat', values: Object.fromEntries(entries) };
  return { json, lines: ['satisfiable', ...lines] };
}
