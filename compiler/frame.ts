import type ts from 'typescript';
import { unsigned, type Code, type Label } from './code.js';
import { OP } from './opcodes.js';
import type { Routine } from './source.js';
import type { Unit } from './unit.js';
import { machineType, type Kind, type Value } from './values.js';

/** A local variable. As a value, it is its present content. */
export interface Local extends Value {
  readonly set: Code;
  readonly tee: Code;
}

/** One routine while it is being compiled. An inlined one shares its caller's list of locals. */
export class Frame {
  readonly variables = new Map<ts.Declaration, Local>();
  /** The loops around the present statement, innermost last. */
  readonly loops: { readonly exit: Label; readonly next: Label }[] = [];
  self: Local | undefined;
  /** Where `return` goes. */
  exit: Label = Symbol();
  /** The machine type of each local, the parameters first. */
  readonly localTypes: number[];

  constructor(
    readonly unit: Unit,
    readonly routine: Routine,
    readonly caller?: Frame,
  ) {
    this.localTypes = caller?.localTypes ?? [];
  }

  /** This routine, and those that it is being inlined into. */
  get nest(): Routine[] {
    return [this.routine, ...(this.caller?.nest ?? [])];
  }

  newLocal(kind: Kind): Local {
    const index = unsigned(this.localTypes.push(machineType(kind)) - 1);
    return {
      kind,
      code: [OP.localGet, index],
      set: [OP.localSet, index],
      tee: [OP.localTee, index],
    };
  }

  declare(declaration: ts.Declaration, kind: Kind): Local {
    const local = this.newLocal(kind);
    this.variables.set(declaration, local);
    return local;
  }
}
