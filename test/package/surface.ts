// Reads what the installed package promises from its declarations, as a user's compiler would.
import { join } from 'node:path';
import ts from 'typescript';
import { ENTRIES } from '../../scripts/entries.js';

const printer = ts.createPrinter({ removeComments: true });

const descendants = (node) => [node, ...node.getChildren().flatMap(descendants)];

/** A brand, or a tag such as `status: 'sat'`, says all there is to say. */
function isPromisedMember(node) {
  const isMember = ts.isTypeElement(node) || ts.isClassElement(node);
  const isNamed = isMember && node.name !== undefined && ts.isIdentifier(node.name);
  const isTag = node.initializer ?? (node.type && ts.isLiteralTypeNode(node.type));
  return isNamed && !isTag && !isInCondition(node);
}

const isInCondition = (node) => ts.findAncestor(node, ts.isConditionalTypeNode) !== undefined;

const statementOf = (node) => ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent));

/**
 * `text` has each entry's exports, and then every declaration that they lead to.
 * `undocumented` has those exports and members that lack a doc comment.
 */
export function surfaceOf(installed: string) {
  const folder = join(installed, 'dist/types');
  const paths = Object.keys(ENTRIES).map((name) => join(folder, `${name}.d.mts`));
  const program = ts.createProgram(paths, { module: ts.ModuleKind.Node16, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const declarationsOf = (symbol) =>
    (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
      ?.declarations ?? [];

  const exports = paths.map((path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))),
  );
  const exported = exports.flat().flatMap(declarationsOf);
  // A set visits what is added on the way.
  const reached = new Set(exported);
  for (const declaration of reached) {
    for (const name of descendants(declaration).filter(ts.isIdentifier)) {
      declarationsOf(checker.getSymbolAtLocation(name)).forEach((found) =>
        reached.add(statementOf(found)),
      );
    }
  }

  const lists = Object.keys(ENTRIES).map((entry, index) =>
    [`${entry} exports:`, ...exports[index].map(({ name }) => name).sort()].join('\n    '),
  );
  const declarations = [...reached].map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, ''),
  );
  const undocumented = [...exported, ...[...reached].flatMap(descendants).filter(isPromisedMember)]
    .filter((node) => ts.getJSDocCommentsAndTags(node).length === 0)
    .map((node) => ({
      file: node.getSourceFile().fileName.split('dist/types/')[1],
      name: node.name.text,
    }));
  return { text: `${[...lists, ...declarations.sort()].join('\n\n')}\n`, undocumented };
}
