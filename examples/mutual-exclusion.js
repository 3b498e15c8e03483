// Bounded model checking of Peterson's protocol. Run: node examples/mutual-exclusion.js [broken]
import { Model, and, iff, implies, ite, not, or } from 'fdsat';

const BOUND = 20;
const PROCESSES = [0, 1];

// Each process runs these lines in a loop. The broken version swaps the first two.
const LINES =
  process.argv[2] === 'broken'
    ? ['yield turn', 'raise flag', 'wait', 'critical']
    : ['raise flag', 'yield turn', 'wait', 'critical'];

const model = new Model();

function stateAt(time) {
  return {
    line: model.array(`line at ${time}`, PROCESSES.length, LINES),
    flag: model.array(`flag at ${time}`, PROCESSES.length),
    turn: model.variable(`turn at ${time}`, PROCESSES),
  };
}

/** One process runs one line, and the other stands still. */
function runs(self, now, next) {
  const other = 1 - self;
  const at = (line) => now.line[self].eq(line);
  const isBlocked = and(at('wait'), now.flag[other], now.turn.eq(other));
  const advances = LINES.map((line, index) =>
    implies(at(line), next.line[self].eq(LINES[(index + 1) % LINES.length])),
  );
  return and(
    ite(isBlocked, next.line[self].eq('wait'), and(advances)),
    iff(next.flag[self], or(at('raise flag'), and(now.flag[self], not(at('critical'))))),
    ite(at('yield turn'), next.turn.eq(other), next.turn.eq(now.turn)),
    next.line[other].eq(now.line[other]),
    iff(next.flag[other], now.flag[other]),
  );
}

/** The steps of a shortest run that ends with both processes at their critical line. */
function findViolation() {
  let now = stateAt(0);
  model.add(and(PROCESSES.map((self) => and(now.line[self].eq(LINES[0]), not(now.flag[self])))));
  model.add(now.turn.eq(0));
  const steps = [];
  while (steps.length < BOUND) {
    const mover = model.variable(`mover at ${steps.length}`, PROCESSES);
    steps.push({ mover, line: now.line });
    const next = stateAt(steps.length);
    model.add(ite(mover.eq(0), runs(0, now, next), runs(1, now, next)));
    // The schedule decides all the rest, so the search takes it first, in order of time.
    model.branch(mover.eq(0));
    now = next;

    const result = model.solve({ assume: now.line.map((line) => line.eq('critical')) });
    if (result.status === 'sat') {
      return steps.map(({ mover, line }) => {
        const self = result.value(mover);
        return `process ${self}: ${result.value(line[self])}`;
      });
    }
  }
  return undefined;
}

const trace = findViolation();
if (trace) {
  console.log(`both processes are critical after ${trace.length} steps:\n${trace.join('\n')}`);
} else {
  console.log(`safe for ${BOUND} steps`);
}
