// Writes the declarations that the entries lead to, as CommonJS, and an ESM door to each entry.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';
import { ENTRIES } from './entries.js';

const FOLDER = 'dist/types';

const sources = new Set(Object.values(ENTRIES).map((source) => join('src', `${source}.ts`)));
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const program = ts.createProgram([...sources], {
  ...ts.convertCompilerOptionsFromJson(config.compilerOptions, '.').options,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  stripInternal: true,
});

function write(name, text) {
  const path = join(FOLDER, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function declarationsOf(source) {
  let declarations;
  program.emit(program.getSourceFile(source), (_name, text) => (declarations = text));
  if (declarations === undefined) {
    throw new Error(`${source} gave no declarations`);
  }
  return declarations;
}

rmSync(FOLDER, { recursive: true, force: true });
// A set visits what is added on the way.
for (const source of sources) {
  const text = declarationsOf(source);
  write(relative('src', source).replace(/ts$/, 'd.ts'), text);
  for (const { fileName } of ts.preProcessFile(text).importedFiles) {
    sources.add(join(dirname(source), fileName.replace(/js$/, 'ts')));
  }
}
write('package.json', '{ "type": "commonjs" }\n');
for (const [name, source] of Object.entries(ENTRIES)) {
  write(`${name}.d.mts`, `export * from './${source}.js';\n`);
}
