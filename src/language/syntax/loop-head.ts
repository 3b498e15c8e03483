import { Op, type Pattern, type Program } from '../program.js';

const NO_ADDRESS = -1;

/** Emits the nested loops of `i in S, j in T where C`, one clause at a time. */
export class LoopHead {
  /** The part that is being read. */
  part: 'source' | 'condition' | 'body' = 'source';
  private pattern!: Pattern;
  private outermost = NO_ADDRESS;
  private innermost = NO_ADDRESS;

  constructor(private readonly program: Program) {}

  bind(pattern: Pattern): void {
    this.pattern = pattern;
    this.part = 'source';
  }

  /** Follows the code of a source or a condition. */
  endClause(): void {
    const program = this.program;
    const offset = this.pattern.names[0].offset;
    if (this.part === 'condition') {
      program.emit(Op.Unless, offset, this.innermost);
      return;
    }
    program.emit(Op.Loop, offset, program.patterns.push(this.pattern) - 1);
    this.innermost = program.emit(Op.Next, offset, this.innermost);
    if (this.outermost === NO_ADDRESS) {
      this.outermost = this.innermost;
    }
  }

  /** Follows the code of the body. */
  close(offset: number): void {
    this.program.emit(Op.Jump, offset, this.innermost);
    this.program.land(this.outermost);
  }
}
