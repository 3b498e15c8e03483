// Solves a sudoku, given as 81 characters with . or 0 for a gap. Run: node examples/sudoku.js [PUZZLE]
import { Model, allDifferent, range } from 'fdsat';

const HARD = '8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..';
const puzzle = process.argv[2] ?? HARD;
if (!/^[\d.]{81}$/.test(puzzle)) {
  console.error('give 81 characters, each a digit or a dot');
  process.exit(1);
}

const model = new Model();
const rows = model.array('cell', [9, 9], range(1, 9));
for (const index of range(0, 8)) {
  const top = index - (index % 3);
  const left = 3 * (index % 3);
  model.add(allDifferent(rows[index]));
  model.add(allDifferent(rows.map((row) => row[index])));
  model.add(allDifferent(rows.slice(top, top + 3).flatMap((row) => row.slice(left, left + 3))));
}
rows.flat().forEach((cell, index) => {
  if (!'.0'.includes(puzzle[index])) {
    model.add(cell.eq(Number(puzzle[index])));
  }
});

const result = model.solve();
if (result.status === 'sat') {
  console.log(rows.map((row) => row.map(result.value).join(' ')).join('\n'));
} else {
  console.log('no solution');
}
