// Measures one use of the built library, and prints the figures as JSON.
import { Model, Solver, allDifferent, or, range } from 'fdsat';

const PARTS = 10;

const secondsSince = (start) => (performance.now() - start) / 1000;

/** For each tenth of the solutions, its time and the memory that is in use after it. */
function stream(limit) {
  const model = new Model();
  const bits = model.array('bit', 40);
  bits.slice(1).forEach((bit, index) => model.add(or(bit, bits[index])));
  const parts = [];
  let count = 0;
  let start = performance.now();
  for (const { value } of model.solutions({ limit })) {
    count += Number(value(bits[0]) || value(bits[1]));
    if (count % (limit / PARTS) === 0) {
      const seconds = secondsSince(start);
      globalThis.gc();
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      parts.push({ seconds, bytes: heapUsed + arrayBuffers });
      start = performance.now();
    }
  }
  return { count, parts };
}

function queens(size) {
  const start = performance.now();
  const model = new Model();
  const columns = model.array('q', size, range(1, size));
  for (const slope of [-1, 0, 1]) {
    model.add(allDifferent(columns.map((column, row) => column.plus(slope * row))));
  }
  const boards = Array.from(model.solutions(), ({ value }) => columns.map(value).join());
  return { count: new Set(boards).size, seconds: secondsSince(start) };
}

/** A chain of implications, which gets one more clause before every tenth solve. */
function incremental(solves) {
  const length = 100;
  const start = performance.now();
  const solver = new Solver();
  for (let link = 1; link < length; link++) {
    solver.addClause([-link, link + 1]);
  }
  let count = 0;
  for (let round = 0; round < solves; round++) {
    const [from, to] = [1 + ((7 * round) % length), 1 + ((13 * round) % (length - 1))];
    if (round % 10 === 0) {
      solver.addClause([-Math.min(from, to), Math.max(from, to), length + 1]);
    }
    const { status } = solver.solve({ assume: [from, -to] });
    count += Number(status === (from <= to ? 'unsat' : 'sat'));
  }
  return { count, seconds: secondsSince(start) };
}

/** Solvers that are each dropped after one question, without a turn of the event loop. */
function disposable(solvers) {
  const start = performance.now();
  const length = 10_000;
  let count = 0;
  let peakBytes = 0;
  for (let round = 0; round < solvers; round++) {
    const solver = new Solver();
    for (let link = 1; link < length; link++) {
      solver.addClause([-link, link + 1, link + 2]);
    }
    count += Number(solver.solve().status === 'sat');
    peakBytes = Math.max(peakBytes, process.memoryUsage.rss());
  }
  return { count, seconds: secondsSince(start), peakBytes };
}

/** How late each of several aborts is answered, as one solver goes on with a hard problem. */
async function abort(holes) {
  const model = new Model({ structure: false });
  const nests = model.array('nest', [holes + 1, holes]);
  nests.forEach((places, pigeon) => {
    model.add(or(places));
    for (const others of nests.slice(0, pigeon)) {
      places.forEach((place, hole) => model.add(or(place.eq(false), others[hole].eq(false))));
    }
  });
  const delays = [];
  for (let wait = 10; wait <= 200; wait += 20) {
    const start = performance.now();
    const { reason } = await model.solveAsync({ signal: AbortSignal.timeout(wait) });
    if (reason === 'interrupted') {
      delays.push(secondsSince(start) - wait / 1000);
    }
  }
  return { count: delays.length, seconds: Math.max(...delays) };
}

const [name, size] = process.argv.slice(2);
const programs = { stream, queens, incremental, disposable, abort };
console.log(JSON.stringify(await programs[name](Number(size))));
