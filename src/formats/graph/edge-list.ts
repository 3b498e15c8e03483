import { InputError } from '../../base/errors.js';
import type { Vertex } from '../../problem/graph.js';
import type { GraphInput } from '../input.js';
import { MAX_NAMES } from '../limits.js';
import { lineError, linesOf, locateLine, type TextLine } from '../scan/lines.js';
import { cellsOf, layoutOf, plainName, TAB } from './cells.js';
import { doubtsOfFirstRow, doubtsOfHeadings, doubtsOfNames } from './doubts.js';
import { Edges } from './edges.js';
import { findHeadings, type Headings, type Row } from './headings.js';

const EDGE_HINT = 'give two names on each line, and quote a name that holds the separator';
const HEADINGS_HINT = `${EDGE_HINT}; further columns need headings, among them "from" and "to"`;
/** A comment, a Markdown fence, or the line by which a spreadsheet names its separator. */
const IGNORED = /^(#|%|\/\/|```|sep=.?$)/;
const FIRST_TWO_COLUMNS = [0, 1];
const WEIGHT = /^-?\d+([.,]\d+)?$/;

/** Reads a graph that has two names on each line, or one for a vertex without edges. */
export function readEdgeList(text: string, legacyLines: readonly number[]): GraphInput {
  const headings = findHeadings(contentLines(text));
  const layout = headings?.layout ?? layoutOf(contentLines(text));
  const list = new EdgeList(headings, legacyLines);
  for (const line of contentLines(text)) {
    const cells = cellsOf(line, layout);
    if (cells.length > 0) {
      list.add({ line, cells: headings ? withoutAlignment(cells, headings) : cells });
    }
  }
  return list.finish();
}

function* contentLines(text: string): Generator<TextLine> {
  for (const line of linesOf(text)) {
    if (!IGNORED.test(line.text)) {
      yield line;
    }
  }
}

/** A row with more cells than there are headings may have extra tabs, just to line it up. */
function withoutAlignment(cells: string[], { layout, cells: titles }: Headings): string[] {
  if (layout?.separator !== TAB || cells.length <= titles.length) {
    return cells;
  }
  const filled = cells.filter((cell) => cell !== '');
  return filled.length === titles.length ? filled : cells;
}

class EdgeList {
  private readonly edges = new Edges();
  private readonly vertices = new Map<string, Vertex>();
  private readonly warned = new Set<string>();
  private firstRow: Row | undefined = undefined;
  private legacyLinesPassed = 0;
  private allSuggestOtherSeparator = true;

  constructor(
    private readonly headings: Headings | undefined,
    private readonly legacyLines: readonly number[],
  ) {}

  add(row: Row): void {
    const { line } = row;
    const headingLine = this.headings?.line.number ?? 0;
    if (line.number < headingLine) {
      const message = 'this line is ignored, since it stands above the column headings';
      this.edges.warnings.push({ message, location: locateLine(line) });
    } else if (line.number > headingLine) {
      this.firstRow ??= row;
      this.checkEncoding(line);
      this.checkColumns(row);
      this.allSuggestOtherSeparator &&= this.suggestsOtherSeparator(row);
      refuseUnclear(row);
      this.addEdgeOrVertex(row);
    }
  }

  finish(): GraphInput {
    const { headings, firstRow, vertices } = this;
    if (firstRow === undefined) {
      throw new InputError({ message: 'the input has no edges', hint: EDGE_HINT });
    }
    if (this.allSuggestOtherSeparator) {
      const message = 'the rows are split as the headings are, but each has another separator too';
      this.warnOnce(firstRow.line, message, 'if that one is meant, use it between the headings');
    }
    const input = this.edges.finish(vertices.size, [...vertices.keys()]);
    const { graph, warnings } = input;
    warnings.push(
      ...(headings ? doubtsOfHeadings(headings, graph) : doubtsOfFirstRow(firstRow, graph)),
      ...doubtsOfNames(graph),
    );
    return input;
  }

  private addEdgeOrVertex({ line, cells }: Row): void {
    const [left, right] = this.headings?.ends ?? FIRST_TWO_COLUMNS;
    const one = this.vertexNamed(cells[left], line);
    if (cells.length > right) {
      this.edges.add(one, this.vertexNamed(cells[right], line), line);
    } else if (left > 0 && line.untrimmed.split(this.headings!.layout!.separator).length <= right) {
      const hint = 'give each row all the columns, and leave a cell empty for a vertex by itself';
      throw lineError(line, 'this row has fewer columns than the headings', hint);
    }
  }

  private vertexNamed(name: string | undefined, line: TextLine): Vertex {
    if (!name) {
      throw lineError(line, 'a name is missing', EDGE_HINT);
    }
    return this.vertices.get(name) ?? this.addVertex(name, line);
  }

  private addVertex(name: string, line: TextLine): Vertex {
    const vertex = this.vertices.size;
    if (vertex === MAX_NAMES) {
      throw lineError(line, `the graph is past the limit of ${MAX_NAMES} named vertices`);
    }
    this.vertices.set(name, vertex);
    return vertex;
  }

  /** The code page is a guess, and a stray byte would make two vertices of one. */
  private checkEncoding(line: TextLine): void {
    while (this.legacyLines[this.legacyLinesPassed] < line.number) {
      this.legacyLinesPassed++;
    }
    if (this.legacyLines[this.legacyLinesPassed] === line.number) {
      const message = 'this line is not UTF-8, so its names are read as Windows-1252';
      this.warnOnce(line, message, 'check them, and save the file as UTF-8');
    }
  }

  private suggestsOtherSeparator({ line, cells }: Row): boolean {
    const separator = this.headings?.layout?.separator;
    return separator !== undefined && cells.length > 1 && layoutOf([line]).separator !== separator;
  }

  private checkColumns({ line, cells }: Row): void {
    if (cells.length <= (this.headings?.cells.length ?? 2)) {
      return;
    }
    if (cells.length > 3 || !WEIGHT.test(cells[2])) {
      throw lineError(line, `expected two names, but found ${cells.length}`, HEADINGS_HINT);
    }
    const message = 'the third column is taken for weights, and ignored';
    this.warnOnce(line, message, 'headings such as "from,to,weight" confirm that');
  }

  private warnOnce(line: TextLine, message: string, hint: string): void {
    if (!this.warned.has(message)) {
      this.warned.add(message);
      this.edges.warnings.push({ message, hint, location: locateLine(line) });
    }
  }
}

function refuseUnclear({ line, cells }: Row): void {
  if (cells.length === 1 && cells[0] === plainName(line.text) && /[\s,;]/.test(line.text)) {
    throw lineError(
      line,
      'this line could be one name or an edge, since it lacks the separator that others have',
      'use one separator throughout, or quote the name',
    );
  }
}
