// The methods that JavaScript calls.
import ts from 'typescript';
import type { Entry } from '../src/engine/kernel/image.js';
import { descendants, type Source } from './source.js';
import type { Unit } from './unit.js';
import { isList, isTypedArray, refuse } from './values.js';

/** `kernel.run(receiver, method, ...)`, which makes the method an entry of the module. */
export function isKernelCall(node: ts.CallExpression): boolean {
  return /\bkernel\.run$/.test(node.expression.getText());
}

export function entryMethods(source: Source): ts.MethodDeclaration[] {
  const calls = source.files.flatMap(descendants).filter(ts.isCallExpression).filter(isKernelCall);
  const methods = new Map<string, ts.MethodDeclaration>();
  for (const call of calls) {
    const method = source.declarationOf(call.arguments[1]);
    if (method === undefined || !ts.isMethodDeclaration(method)) {
      refuse(call, 'an entry must be a method');
    }
    const name = method.name.getText();
    if ((methods.get(name) ?? method) !== method) {
      refuse(method, 'another entry has this name');
    }
    methods.set(name, method);
  }
  return [...methods.values()];
}

export function entryOf({ source, classes, layout }: Unit, method: ts.MethodDeclaration): Entry {
  const name = method.name.getText();
  const owner = source.typeAt(method.parent);
  // The kernel finds an entry by its name alone.
  const override = classes.versionsOf(owner, name).find((version) => version !== method);
  if (override !== undefined) {
    refuse(override, 'an entry cannot be overridden');
  }
  const result = source.resultKind(method);
  if (isList(result)) {
    refuse(method, 'an entry cannot return a plain array');
  }
  const receiver = layout.slot('object', owner);
  const own = method.parameters.map((each) =>
    isTypedArray(source.declaredKind(each))
      ? refuse(each, 'an array must come in as a field of its owner')
      : layout.slot(source.declaredKind(each), source.typeAt(each)),
  );
  return { name, parameters: [receiver, ...own], result };
}
