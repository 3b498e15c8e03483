// A STRIPS planner, on the Sussman anomaly. Run: node examples/planner.js
import { Model, and, iff, implies, not, or } from 'fdsat';

const LONGEST_PLAN = 10;

/** The names of a shortest plan's actions. Facts that `start` leaves out are false. */
function plan(actions, start, goal) {
  const mentioned = actions.flatMap(({ needs, adds, deletes }) => [...needs, ...adds, ...deletes]);
  const facts = [...new Set([...start, ...goal, ...mentioned])];
  const names = actions.map(({ name }) => name);
  const model = new Model();
  const stateAt = (time) => new Map(facts.map((fact) => [fact, model.bool(`${fact} at ${time}`)]));
  const allOf = (some, state) => and(some.map((fact) => state.get(fact)));

  let state = stateAt(0);
  state.forEach((holds, fact) => model.add(start.includes(fact) ? holds : not(holds)));
  const steps = [];
  while (steps.length <= LONGEST_PLAN) {
    // The goal is only assumed, so the model can grow by a step and keep what it learned.
    const result = model.solve({ assume: [allOf(goal, state)] });
    if (result.status === 'sat') {
      return steps.map(result.value);
    }
    const step = model.variable(`step ${steps.length}`, names);
    steps.push(step);
    for (const { name, needs } of actions) {
      model.add(implies(step.eq(name), allOf(needs, state)));
    }
    // A fact holds next if the step adds it, or if it held and the step does not delete it.
    const next = stateAt(steps.length);
    for (const fact of facts) {
      const added = step.in(names.filter((_, index) => actions[index].adds.includes(fact)));
      const deleted = step.in(names.filter((_, index) => actions[index].deletes.includes(fact)));
      model.add(iff(next.get(fact), or(added, and(state.get(fact), not(deleted)))));
    }
    state = next;
  }
  return undefined;
}

function move(block, from, to) {
  // The table always has room.
  const clear = (place) => (place === 'table' ? [] : [`${place} clear`]);
  return {
    name: `move ${block} from ${from} to ${to}`,
    needs: [`${block} on ${from}`, ...clear(block), ...clear(to)],
    adds: [`${block} on ${to}`, ...clear(from)],
    deletes: [`${block} on ${from}`, ...clear(to)],
  };
}

const blocks = ['A', 'B', 'C'];
const moves = blocks.flatMap((block) => {
  const places = [...blocks, 'table'].filter((place) => place !== block);
  return places.flatMap((from) =>
    places.filter((to) => to !== from).map((to) => move(block, from, to)),
  );
});

const start = ['C on A', 'A on table', 'B on table', 'B clear', 'C clear'];
console.log(plan(moves, start, ['A on B', 'B on C'])?.join('\n') ?? 'no plan');
