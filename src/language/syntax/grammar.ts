import {
  EmbeddedActionsParser,
  EOF,
  type IOrAlt,
  type IParserErrorMessageProvider,
  type IToken,
  type ParserMethod,
  type TokenType,
} from 'chevrotain';
import { InputError, type Diagnostic } from '../../base/errors.js';
import type { StatementKind } from '../program.js';
import { Step, type Builder } from './builder.js';
import { Frames } from './frames.js';
import { Token } from './tokens.js';

const EXPECTED: Readonly<Record<string, string>> = {
  statement: 'a statement',
  declared: "',' or 'in'",
  binder: 'a name',
  operand: 'a formula or a value',
  operator: 'an operator',
};

/** Chevrotain's messages say only what was expected. The rest comes from `explainUnexpected`. */
const MESSAGES: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected }) => expected.LABEL as string,
  buildNoViableAltMessage: ({ ruleName }) => EXPECTED[ruleName],
  buildEarlyExitMessage: () => 'a name',
  buildNotAllInputParsedMessage: () => 'the end of the text',
};

/**
 * The grammar, flattened: no rule calls another. The builder keeps a stack of what is open and
 * says which rule is next, so depth costs no call stack and reading can pause between batches.
 */
export abstract class Grammar extends EmbeddedActionsParser {
  protected builder!: Builder;
  /** The alternatives of the two busiest rules are made once. */
  private operands: IOrAlt<void>[] | undefined;
  private operators: IOrAlt<void>[] | undefined;

  constructor(validate: boolean) {
    super(Token.all, {
      maxLookahead: 1,
      skipValidations: !validate,
      errorMessageProvider: MESSAGES,
    });
  }

  protected abstract explain(token: IToken, before: IToken, expected: string): Diagnostic;

  private readonly statement = this.RULE('statement', () => {
    this.OR([
      { ALT: () => this.CONSUME(Token.End) },
      {
        ALT: () => {
          const keyword = this.CONSUME(Token.Param);
          const name = this.CONSUME(Token.Name);
          this.CONSUME(Token.Equal);
          this.ACTION(() => this.startNaming('param', keyword, name));
        },
      },
      {
        GATE: () => this.LA(2).tokenType === Token.Define,
        ALT: () => {
          const name = this.CONSUME1(Token.Name);
          this.CONSUME(Token.Define);
          this.ACTION(() => this.startNaming('definition', name, name));
        },
      },
      { ALT: () => this.startAfterKeyword(this.CONSUME(Token.Declare)) },
      { ALT: () => this.startAfterKeyword(this.CONSUME(Token.Directive)) },
      {
        ALT: () => {
          const label = this.OPTION(() => {
            const text = this.CONSUME(Token.Label);
            this.CONSUME(Token.Colon);
            return text;
          });
          this.ACTION(() => {
            const start = this.LA(1).tokenType === EOF ? this.LA(0) : this.LA(1);
            this.builder.startStatement('constraint', start.startOffset, label);
          });
        },
      },
    ]);
  });

  private readonly declarator = this.RULE('declarator', () => {
    const name = this.CONSUME(Token.Name);
    const bracket = this.OPTION(() => this.CONSUME(Token.OpenBracket));
    this.ACTION(() => this.builder.declare(name, bracket));
  });

  private readonly declared = this.RULE('declared', () => {
    this.OR([
      this.on(Token.Comma, () => (this.builder.step = Step.Declarator)),
      this.on(Token.In, (token) => this.builder.startDomain(token)),
      this.on(Token.End, (token) => this.builder.endDeclaration(token, this.LA(-1))),
    ]);
  });

  private readonly binder = this.RULE('binder', () => {
    const names: IToken[] = [];
    const isTuple = this.OR([
      {
        ALT: () => {
          this.AT_LEAST_ONE_SEP({
            SEP: Token.Comma,
            DEF: () => names.push(this.CONSUME(Token.Name)),
          });
          return false;
        },
      },
      {
        ALT: () => {
          this.CONSUME(Token.OpenParen);
          this.AT_LEAST_ONE_SEP1({
            SEP: Token.Comma,
            DEF: () => names.push(this.CONSUME1(Token.Name)),
          });
          this.CONSUME(Token.CloseParen);
          return true;
        },
      },
    ]);
    this.CONSUME(Token.In);
    this.ACTION(() => this.builder.bind(names, isTuple));
  });

  private readonly operand = this.RULE('operand', () => {
    this.operands ??= [
      this.on(Token.Name, (token) => this.nameOrCall(token)),
      {
        ALT: () => {
          const connective = this.CONSUME(Token.Connective);
          this.ACTION(() => this.requireNext(Token.OpenParen, EXPECTED.operand));
          this.CONSUME2(Token.OpenParen);
          this.ACTION(() => this.builder.call(connective));
        },
      },
      this.on(Token.Literal, (token) => this.builder.literal(token)),
      this.on(Token.OpenParen, (token) => this.builder.open(Frames.group, token)),
      this.on(Token.Not, (token) => this.builder.prefix(token)),
      this.on(Token.Minus, (token) => this.builder.prefix(token)),
      this.on(Token.Quantifier, (token) => this.builder.quantifier(token)),
      this.on(Token.OpenBracket, (token) => this.builder.open(Frames.list, token)),
      this.on(Token.OpenBrace, (token) => this.builder.open(Frames.set, token)),
      this.on(Token.Closer, (token) => this.closeEarly(token)),
    ];
    this.OR(this.operands);
  });

  private readonly operator = this.RULE('operator', () => {
    this.operators ??= [
      this.on(Token.Infix, (token) => this.builder.infix(token)),
      this.on(Token.Closer, (token) => this.builder.close(token)),
      this.on(Token.OpenBracket, (token) => this.builder.open(Frames.index, token)),
      this.on(Token.Comma, (token) => this.builder.separator(token)),
      this.on(Token.For, (token) => this.builder.separator(token)),
      this.on(Token.Where, (token) => this.builder.where(token)),
      this.on(Token.Colon, (token) => this.builder.colon(token)),
      this.on(Token.End, (token) => this.builder.endStatement(token, this.LA(-1))),
      {
        ALT: () => {
          const negation = this.CONSUME(Token.Not);
          this.ACTION(() => this.requireNext(Token.In, EXPECTED.operator));
          this.CONSUME(Token.In);
          this.ACTION(() => this.builder.infix(negation, Token.NotIn));
        },
      },
    ];
    this.OR(this.operators);
  });

  protected readonly rules: Readonly<Record<Step, ParserMethod<[], void>>> = {
    [Step.Statement]: this.statement,
    [Step.Declarator]: this.declarator,
    [Step.Declared]: this.declared,
    [Step.Binder]: this.binder,
    [Step.Operand]: this.operand,
    [Step.Operator]: this.operator,
  };

  /** An alternative of a single token. */
  private on(type: TokenType, action: (token: IToken) => unknown): IOrAlt<void> {
    return {
      ALT: () => {
        const token = this.CONSUME(type);
        if (!this.RECORDING_PHASE) {
          action(token);
        }
      },
    };
  }

  private startNaming(kind: StatementKind, first: IToken, name: IToken): void {
    this.builder.startStatement(kind, first.startOffset);
    this.builder.introduce(name);
  }

  private startAfterKeyword({ image, startOffset }: IToken): void {
    this.ACTION(() => this.builder.startStatement(image as StatementKind, startOffset));
  }

  /** Blames the token just taken unless this one follows. A gate would slow the whole rule down. */
  private requireNext(type: TokenType, expected: string): void {
    if (this.LA(1).tokenType !== type) {
      throw new InputError(this.explain(this.LA(0), this.LA(-1), expected));
    }
  }

  private nameOrCall(name: IToken): void {
    const next = this.LA(1).tokenType;
    if (next === Token.OpenParen) {
      this.SKIP_TOKEN();
      this.builder.call(name);
    } else {
      this.builder.name(name, next === Token.OpenBracket);
    }
  }

  private closeEarly(token: IToken): void {
    if (!this.builder.mayCloseEarly) {
      throw new InputError(this.explain(token, this.LA(-1), EXPECTED.operand));
    }
    this.builder.close(token);
  }
}
