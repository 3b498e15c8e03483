import type { Diagnostic } from '../../base/errors.js';
import { GraphBuilder, type Vertex } from '../../problem/graph.js';
import type { GraphInput } from '../input.js';
import { locateLine, type TextLine } from '../scan/lines.js';

/** The edges of a graph file as they are listed, less its self-loops. */
export class Edges {
  readonly warnings: Diagnostic[] = [];
  /** With repeats and loops. */
  listedCount = 0;
  private loopCount = 0;
  private readonly builder = new GraphBuilder();
  private firstLoop: TextLine | undefined = undefined;

  add(one: Vertex, other: Vertex, line: TextLine): void {
    this.listedCount++;
    if (one === other) {
      this.loopCount++;
      this.firstLoop ??= line;
    } else {
      this.builder.addEdge(one, other);
    }
  }

  finish(vertexCount: number, names?: readonly string[]): GraphInput {
    const { warnings, firstLoop, loopCount } = this;
    if (firstLoop) {
      const others = loopCount > 1 ? `, with ${loopCount - 1} more` : '';
      warnings.push({
        message: `this self-loop is dropped${others}`,
        location: locateLine(firstLoop),
      });
    }
    return { format: 'graph', graph: this.builder.build(vertexCount, names), warnings };
  }
}
