// Finds a closed knight's tour. Run: node examples/knights-tour.js [ROWS [COLUMNS]]
import { Model, allDifferent, or, range } from 'fdsat';

const rows = Number(process.argv[2] ?? 8);
const columns = Number(process.argv[3] ?? rows);
const squares = range(0, rows * columns - 1);

function jumpsFrom(from) {
  return squares.filter((to) => {
    const down = Math.floor(to / columns) - Math.floor(from / columns);
    const across = (to % columns) - (from % columns);
    return Math.abs(down * across) === 2;
  });
}

/** The squares in order of the knight's visits, or nothing if there is no tour. */
function findTour() {
  const jumps = squares.map(jumpsFrom);
  if (squares.length === 0 || jumps.some((targets) => targets.length === 0)) {
    return undefined;
  }
  // Each square has a next one, and no two have the same. That splits the board into loops.
  const model = new Model();
  const next = squares.map((square) => model.variable(`next ${square}`, jumps[square]));
  model.add(allDifferent(next));

  // Short loops are too many to forbid in advance, so forbid those that turn up, and ask again.
  for (let result = model.solve(); result.status === 'sat'; result = model.solve()) {
    const loops = loopsOf(next.map(result.value));
    if (loops.length === 1) {
      return loops[0];
    }
    for (const loop of loops) {
      const exits = loop.flatMap((from) =>
        jumps[from].filter((to) => !loop.includes(to)).map((to) => next[from].eq(to)),
      );
      model.add(or(exits));
    }
  }
  return undefined;
}

function loopsOf(successors) {
  const unvisited = new Set(squares);
  const loops = [];
  for (const start of unvisited) {
    const loop = [];
    for (let square = start; unvisited.delete(square); square = successors[square]) {
      loop.push(square);
    }
    loops.push(loop);
  }
  return loops;
}

const tour = findTour();
if (tour) {
  const cells = squares.map((square) => String(tour.indexOf(square) + 1).padStart(4));
  for (const row of range(0, rows - 1)) {
    console.log(cells.slice(row * columns, (row + 1) * columns).join(''));
  }
} else {
  console.log('no closed tour');
}
