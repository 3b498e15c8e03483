const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** Something that leads to its whole model, which must not spill into a log or into JSON. */
export abstract class Opaque {
  /** What it is, as a message would call it. */
  abstract toString(): string;

  toJSON(): string {
    return this.toString();
  }

  [INSPECT](): string {
    return `[${this}]`;
  }
}
