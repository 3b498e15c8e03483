import type { IToken } from 'chevrotain';
import { plainSpelling, type Name, type NameTable } from '../name-table.js';
import { suggest } from '../nearest.js';
import {
  FUNCTION_NAMES,
  isDeclaration,
  Op,
  type FunctionName,
  type Introduction,
  type ParsedStatement,
  type Program,
  type StatementKind,
} from '../program.js';
import { Frames, type FrameKind } from './frames.js';
import { endOf } from './lexer.js';
import { Nesting } from './nesting.js';
import { INFIX_OPERATORS, NEGATE, NOT, type Operator } from './operators.js';
import { Token } from './tokens.js';

/** The grammar's rules, each of which reads a few tokens and none of which calls another. */
export const enum Step {
  Statement,
  Declarator,
  Declared,
  Binder,
  Operand,
  Operator,
}

const MAP_HINT = 'a map goes in braces, and each entry has one key: {a: 1, b: 2}';

/** Turns what the parser reads into a program, and tells the parser which rule comes next. */
export class Builder {
  step: Step = Step.Statement;
  private readonly nesting: Nesting;
  private statement!: ParsedStatement;

  constructor(
    readonly program: Program,
    private readonly names: NameTable,
  ) {
    this.nesting = new Nesting(program);
  }

  startStatement(kind: StatementKind, startOffset: number, label?: IToken): void {
    const startAddress = this.program.nextAddress;
    this.statement = {
      kind,
      label: label?.image.slice(1, -1).normalize('NFC'),
      introduced: [],
      startOffset,
      endOffset: startOffset,
      startAddress,
      endAddress: startAddress,
    };
    this.nesting.startStatement(kind === 'branch' ? Frames.many : Frames.one, startOffset);
    this.step = kind === 'bool' || kind === 'var' ? Step.Declarator : Step.Operand;
  }

  introduce(token: IToken): void {
    const name = this.nameOf(token);
    name.origin = 'statement';
    this.statement.introduced.push({ name, offset: token.startOffset });
  }

  declare(token: IToken, bracket: IToken | undefined): void {
    this.introduce(token);
    this.open(Frames.dimensions, bracket ?? token);
    if (!bracket) {
      this.nesting.close();
      this.step = Step.Declared;
    }
  }

  startDomain(token: IToken): void {
    if (this.statement.kind === 'bool') {
      this.fail(token, 'a Boolean has no domain', "write 'var' for 'bool'");
    }
    this.step = Step.Operand;
  }

  endDeclaration(token: IToken, last: IToken): void {
    if (this.statement.kind === 'var') {
      this.fail(token, 'a variable needs a domain', "add one, as in 'in 1..9', or write 'bool'");
    }
    this.endStatement(token, last);
  }

  endStatement(token: IToken, last: IToken): void {
    const { nesting, program, statement } = this;
    const hasRequired = nesting.endExpression();
    this.checkQuantifierEnded(token);
    if (nesting.closer) {
      const hint = `add '${nesting.closer}', or whatever is missing at the end of line ${program.source.lineAt(last.startOffset)}`;
      program.source.fail(nesting.top.offset, 'this bracket is never closed', hint);
    }
    nesting.close();
    if (statement.kind === 'constraint' && !hasRequired) {
      program.emit(Op.Require, statement.startOffset);
    }
    statement.endOffset = endOf(last);
    statement.endAddress = program.nextAddress;
    program.add(statement);
    this.step = Step.Statement;
  }

  literal(token: IToken): void {
    const isInteger = token.tokenType === Token.Integer;
    const value = isInteger ? Number(token.image) : token.tokenType === Token.True;
    if (isInteger && !Number.isSafeInteger(value)) {
      this.fail(token, 'this integer is too large to be exact', 'stay below 2^53');
    }
    this.program.emit(Op.Constant, token.startOffset, this.program.constants.push(value) - 1);
    this.step = Step.Operator;
  }

  name(token: IToken, isIndexed: boolean): void {
    const { names, program } = this;
    const kind = this.statement.kind;
    const index =
      kind === 'value'
        ? this.nameOf(token).index
        : names.use(token.image, program.source, token.startOffset, isIndexed);
    const declares = isDeclaration(kind) || kind === 'value';
    let op = isIndexed ? Op.ArrayName : Op.Name;
    if (declares && !isIndexed && this.nesting.mayNameValues) {
      op = Op.NameOrSymbol;
      names.all[index].origin ??= 'set';
    }
    program.emit(op, token.startOffset, index);
    this.step = Step.Operator;
  }

  call(token: IToken): void {
    const word = plainSpelling(token.image);
    const callee = FUNCTION_NAMES.indexOf(word.toLowerCase() as FunctionName);
    if (callee < 0) {
      const otherwise = `indices go in square brackets, and the functions are ${FUNCTION_NAMES.join(', ')}`;
      const nearest = word.length > 2 ? suggest(word, FUNCTION_NAMES) : undefined;
      this.fail(token, `'${word}' is not a function`, nearest ?? otherwise);
    }
    this.nesting.open(Frames.call, token.startOffset, callee);
  }

  prefix(token: IToken): void {
    this.nesting.operators.prefix(token.tokenType === Token.Not ? NOT : NEGATE, token.startOffset);
  }

  infix(token: IToken, operator = token.tokenType): void {
    if (operator === Token.ImpliedBy && this.isArrowBeforeDigit(token)) {
      const hint = "add a space: '< -' compares with a negative number, and '<- ' is implication";
      this.fail(token, "'<-' before a digit can be read in two ways", hint);
    }
    this.nesting.operators.infix(INFIX_OPERATORS.get(operator) as Operator, token.startOffset);
    this.step = Step.Operand;
  }

  open(kind: FrameKind, token: IToken): void {
    this.nesting.open(kind, token.startOffset);
    this.step = Step.Operand;
  }

  get mayCloseEarly(): boolean {
    return this.nesting.mayCloseEarly;
  }

  close(token: IToken): void {
    const nesting = this.nesting;
    nesting.endExpression();
    this.checkQuantifierEnded(token);
    const found = token.tokenType === Token.CloseParen ? ')' : token.image;
    if (!nesting.closer) {
      this.fail(token, `this '${found}' closes nothing`, 'remove it, or add the opening bracket');
    }
    if (nesting.closer !== found) {
      const line = this.program.source.lineAt(nesting.top.offset);
      const hint = `a bracket on line ${line} is still open`;
      this.fail(token, `expected '${nesting.closer}', but found '${found}'`, hint);
    }
    this.checkEntryEnded(token);
    this.step = nesting.top.kind === Frames.dimensions ? Step.Declared : Step.Operator;
    nesting.close();
  }

  quantifier(token: IToken): void {
    this.nesting.operators.admitFormula(token.startOffset, 'a quantifier');
    const isUniversal = token.tokenType === Token.Forall;
    const splits = isUniversal && this.statement.kind === 'constraint' && this.nesting.isAtRoot;
    const callee = FUNCTION_NAMES.indexOf(isUniversal ? 'and' : 'or');
    this.nesting.open(splits ? Frames.rounds : Frames.quantifier, token.startOffset, callee);
    this.step = Step.Binder;
  }

  bind(tokens: readonly IToken[], isTuple: boolean): void {
    const names = tokens.map((token): Introduction => {
      const name = this.nameOf(token);
      name.origin = name.origin === 'statement' ? 'statement' : 'loop';
      return { name, offset: token.startOffset };
    });
    this.nesting.bind({ names, isTuple });
    this.step = Step.Operand;
  }

  /** A comma, or `for`. */
  separator(token: IToken): void {
    const nesting = this.nesting;
    const isComma = token.tokenType === Token.Comma;
    nesting.endExpression();
    const { kind, head } = nesting.top;
    if (!isComma) {
      this.checkQuantifierEnded(token);
    }
    this.checkEntryEnded(token);
    if (kind === Frames.one) {
      const hint = isComma
        ? "join formulas with '&', and start a new statement with ';'"
        : "write 'forall i in ...: formula', or put the loop in a call such as and(...)";
      this.fail(token, `'${token.image}' belongs inside brackets`, hint);
    }
    this.step = isComma && !head ? Step.Operand : Step.Binder;
    if (head) {
      head.endClause();
    } else if (isComma) {
      nesting.nextItem(token.startOffset);
    } else {
      nesting.startComprehension(token.startOffset);
    }
  }

  where(token: IToken): void {
    this.nesting.endExpression();
    const head = this.nesting.top.head;
    if (head?.part !== 'source') {
      this.fail(token, "'where' is out of place", 'it follows a loop: i in 1..n where i != 2');
    }
    head.endClause();
    head.part = 'condition';
    this.step = Step.Operand;
  }

  colon(token: IToken): void {
    this.nesting.endExpression();
    const { kind, head } = this.nesting.top;
    if (head && kind.isQuantifier) {
      head.endClause();
      head.part = 'body';
    } else if (this.nesting.mayEndKey) {
      this.nesting.endKey();
    } else {
      const hint = kind.closer
        ? MAP_HINT
        : "a label goes in double quotes, and a definition is written with ':='";
      this.fail(token, "':' follows no label, quantifier or key", hint);
    }
    this.step = Step.Operand;
  }

  private checkEntryEnded(token: IToken): void {
    if (this.nesting.lacksValue) {
      this.fail(token, "this entry of a map lacks its ':'", MAP_HINT);
    }
  }

  private checkQuantifierEnded(token: IToken): void {
    if (this.nesting.top.kind.isQuantifier) {
      this.fail(token, "the quantifier lacks its ':'", 'write it as in forall i in 1..n: formula');
    }
  }

  private isArrowBeforeDigit(token: IToken): boolean {
    return token.image.length === 2 && /\d/.test(this.program.source.text.charAt(endOf(token)));
  }

  private nameOf(token: IToken): Name {
    return this.names.intern(token.image, this.program.source, token.startOffset);
  }

  private fail(token: IToken, message: string, hint: string): never {
    return this.program.source.fail(token.startOffset, message, hint);
  }
}
