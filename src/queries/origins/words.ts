/** From a word that opens a comment, a header, a domain or a list of assumptions, to the line's end. */
const NO_CONSTRAINT = /(^|\s)[acdpCP].*/s;
// eslint-disable-next-line no-control-regex
const END_MARK = /(^|\s)[%\x1a]/;

export const ZERO = /^0+$/;

/** The words of a DIMACS file's constraints, read a line at a time. */
export class Words {
  private words: string[] = [];
  private wordLines: number[] = [];
  private position = 0;
  private linesRead = 0;

  constructor(private readonly lines: readonly string[]) {}

  /** The line of the next word. */
  get line(): number {
    return this.wordLines[this.position];
  }

  peek(offset: number): string | undefined {
    while (this.position + offset >= this.words.length && this.linesRead < this.lines.length) {
      this.readLine();
    }
    return this.words.at(this.position + offset);
  }

  take(count: number): string[] {
    const taken = this.words.slice(this.position, this.position + count);
    this.position += count;
    if (this.position >= this.words.length) {
      this.words = [];
      this.wordLines = [];
      this.position = 0;
    }
    return taken;
  }

  /** Whether that many words take up the rest of a line. */
  endsLine(count: number): boolean {
    this.peek(count);
    return this.wordLines.at(this.position + count) !== this.wordLines[this.position + count - 1];
  }

  private readLine(): void {
    const line = this.lines[this.linesRead++].replace(NO_CONSTRAINT, '');
    const [content, mark] = line.split(END_MARK);
    for (const word of content.match(/\S+/g) ?? []) {
      this.words.push(word);
      this.wordLines.push(this.linesRead);
    }
    if (mark !== undefined) {
      this.linesRead = this.lines.length;
    }
  }
}
