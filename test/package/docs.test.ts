import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fdsat, ROOT, run, scratchFolder } from '../support/command.js';

const TOPICS = ['questions', 'optimize', 'options', 'parallel'].map((name) => `docs/${name}.md`);

const page = (path: string) => readFileSync(join(ROOT, path), 'utf8');

function blocks(language: string, paths: string[]) {
  const fence = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms');
  return paths.flatMap((path) => [...page(path).matchAll(fence)].map(([, code]) => code));
}

describe('the documentation', () => {
  test.each(blocks('js', ['README.md', 'docs/library.md', ...TOPICS]))(
    'program %# prints what its comments say',
    (code) => {
      const stdout = [...code.matchAll(/console\.log.*; \/\/ (.*\n)/g)]
        .map(([, line]) => line)
        .join('');
      const env = { ...process.env, FORCE_COLOR: '0' };
      const result = run(process.execPath, ['--input-type=module'], { input: code, env });
      expect(result).toEqual({ status: 0, stdout, stderr: '' });
    },
  );

  const commands = blocks('console', ['README.md', 'docs/cli.md', ...TOPICS]).flatMap((block) =>
    [...block.matchAll(/^\$ fdsat (.*)\n([^$]*)/gm)].map(([, line, output]) => [line, output]),
  );
  test.each(commands)('fdsat %s', (line, output) => {
    const folder = scratchFolder();
    cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
    const args = [...line.matchAll(/"(.*?)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
    const { stdout, stderr } = fdsat(args, '', folder);
    expect(stderr).toBe('');
    expect(stdout.replace(/"stats":\{.*?\}/, '"stats":{...}')).toBe(output);
  });

  test("the README's first commands solve an example and are what CI runs", () => {
    const [solving, testing] = blocks('sh', ['README.md']);
    const args = solving.trim().replace('npm ci && node ', '').split(' ');
    expect(run(process.execPath, args)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^satisfiable\n/),
    });
    expect(page('.ci/run')).toContain(testing);
  });

  test("the README's model is the problem of the example that it names", () => {
    const [model] = blocks('fds', ['README.md']);
    const asCnf = (input) => fdsat(['convert', '-', '--to', 'cnf'], input);
    expect(asCnf(model)).toEqual({ ...asCnf(page('examples/queens.fds')), status: 0 });
  });

  test('lists exactly the flags that the command has', () => {
    const help = fdsat(['solve', '--help']).stdout;
    const offered = [...help.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
    const listed = [...page('docs/cli.md').matchAll(/^\| (?:`-\w`, )?`(--[\w-]+)/gm)].map(
      ([, flag]) => flag,
    );
    expect(listed).toEqual([...offered, '--version']);
  });
});
