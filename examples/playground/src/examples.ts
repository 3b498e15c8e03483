const FILES = import.meta.glob<string>(['../../*.{fds,cnf}', '../models/*.fds'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Titles by file name, in groups. A file that is not listed goes under "More". */
const MENU: Record<string, Record<string, string>> = {
  Tour: {
    'sudoku.fds': 'Sudoku',
    'conflict.fds': 'Wishes that conflict',
    'learning.fds': 'Learning a clause',
    'knapsack.fds': 'The best knapsack',
    'hard.fds': 'Too hard to finish',
  },
  Puzzles: {
    'australia.fds': 'Coloring Australia',
    'queens.fds': 'Eight queens',
    'seating.fds': 'A seating plan',
    'langford.fds': 'Langford pairs',
  },
  Logic: {
    'formula.fds': 'A bare formula',
    'adder.fds': 'Two adders',
    'pigeonhole.fds': 'Pigeonholes',
    'pebbling.fds': 'Pebbling',
    'ramsey.fds': 'Ramsey numbers',
    'schur.fds': 'Schur numbers',
    'van-der-waerden.fds': 'Van der Waerden numbers',
  },
  DIMACS: {
    'party.cnf': 'A party',
    'pigeons.cnf': 'Three pigeons',
    'meetings.cnf': 'Meetings, with domains',
  },
};

/** Each example's text, by its file name. */
export const EXAMPLES: ReadonlyMap<string, string> = new Map(
  Object.entries(FILES).map(([path, text]) => [path.slice(path.lastIndexOf('/') + 1), text]),
);

export const FIRST_EXAMPLE = EXAMPLES.get('sudoku.fds') ?? '';

export function exampleGroups(): HTMLOptGroupElement[] {
  const unlisted = [...EXAMPLES.keys()]
    .filter((file) => !Object.values(MENU).some((titles) => file in titles))
    .map((file): [string, string] => [file, file]);
  return Object.entries({ ...MENU, More: Object.fromEntries(unlisted) })
    .map(([label, titles]) => {
      const group = Object.assign(document.createElement('optgroup'), { label });
      group.append(...Object.entries(titles).map(([file, title]) => new Option(title, file)));
      return group;
    })
    .filter((group) => group.hasChildNodes());
}

/** The file that has this very text, if any. */
export function exampleWith(text: string): string | undefined {
  return [...EXAMPLES.keys()].find((file) => EXAMPLES.get(file) === text);
}
