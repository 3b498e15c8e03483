import { FLOAT, INT, NO_RESULT, OP } from './opcodes.js';

/** Instructions as a tree, so that a jump can name its target before the depth is known. */
export type Code = number | readonly Code[] | Nested | Jump;

export type Label = symbol;

interface Nested {
  readonly opening: readonly number[];
  readonly label: Label;
  readonly body: Code;
}

interface Jump {
  readonly opcode: number;
  readonly target: Label;
}

/** A jump to a block goes to its end. */
export function block(body: (end: Label) => Code, result = NO_RESULT): Code {
  const label = Symbol();
  return { opening: [OP.block, result], label, body: body(label) };
}

/** A jump to a loop goes to its start. */
export function loop(body: (start: Label) => Code): Code {
  const label = Symbol();
  return { opening: [OP.loop, NO_RESULT], label, body: body(label) };
}

export function jump(target: Label): Code {
  return { opcode: OP.br, target };
}

export function jumpIf(target: Label): Code {
  return { opcode: OP.brIf, target };
}

export function intConstant(value: number): Code {
  return [INT.constant, signed(value)];
}

export function floatConstant(value: number): Code {
  const bytes = new Uint8Array(8);
  new DataView(bytes.buffer).setFloat64(0, value, true);
  return [FLOAT.constant, ...bytes];
}

export function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [0x80 | (value & 0x7f), ...unsigned(value >>> 7)];
}

function signed(value: number): number[] {
  const low = value & 0x7f;
  return value >= -0x40 && value < 0x40 ? [low] : [0x80 | low, ...signed(value >> 7)];
}

export function bytesOf(code: Code): number[] {
  const bytes: number[] = [];
  const labels: Label[] = [];
  function write(part: Code): void {
    if (typeof part === 'number') {
      bytes.push(part);
    } else if ('target' in part) {
      write([part.opcode, unsigned(labels.length - 1 - labels.lastIndexOf(part.target))]);
    } else if ('label' in part) {
      labels.push(part.label);
      write([part.opening, part.body, OP.end]);
      labels.pop();
    } else {
      part.forEach(write);
    }
  }
  write(code);
  return bytes;
}
