import { InputError } from '../base/errors.js';
import type { Problem } from '../problem/problem.js';
import type { Chance } from './domains.js';
import type { GraphReader } from './parameters.js';
import { checkSize } from './size.js';
import { FAMILIES, type Family } from './table.js';

interface Generated {
  readonly problem: Problem;
  readonly format: Family['format'];
}

/** Builds a member of the named family from its arguments as they were typed. */
export async function generateProblem(
  name: string,
  words: readonly string[],
  chance: Chance,
  readGraph: GraphReader,
): Promise<Generated> {
  const family = findFamily(name);
  if (chance.planted && !family.canPlant) {
    const plantable = Object.keys(FAMILIES).filter((other) => FAMILIES[other].canPlant);
    throw new InputError({
      message: `${name} takes no --planted`,
      hint: `these do: ${plantable.join(', ')}`,
    });
  }
  const plan = family.plan(await readArguments(name, words, readGraph), chance);
  checkSize(plan.size);
  return { problem: plan.build(), format: family.format };
}

/** Two lines for each family: how to ask for it, and what it is. */
export function describeFamilies(): string[] {
  return Object.entries(FAMILIES).map(
    ([name, { summary }]) => `  ${usageOf(name)}\n      ${summary}\n`,
  );
}

function findFamily(name: string): Family {
  if (!Object.hasOwn(FAMILIES, name)) {
    throw new InputError({
      message: `there is no family "${name}"`,
      hint: `the families are ${Object.keys(FAMILIES).join(', ')}`,
    });
  }
  return FAMILIES[name];
}

async function readArguments(
  name: string,
  words: readonly string[],
  readGraph: GraphReader,
): Promise<Record<string, unknown>> {
  const parameters = Object.entries(FAMILIES[name].parameters);
  const misuse = (message: string): InputError =>
    new InputError({ message, hint: `fdsat generate ${usageOf(name)}` });
  if (words.length > parameters.length) {
    throw misuse(`"${words[parameters.length]}" is one argument more than ${name} takes`);
  }
  const missing = parameters.slice(words.length).find(([, { isOptional }]) => !isOptional);
  if (missing) {
    const [key, { expected }] = missing;
    throw misuse(`${name} needs ${key.toUpperCase()}, ${expected}`);
  }
  const args: Record<string, unknown> = {};
  for (const [index, word] of words.entries()) {
    const [key, parameter] = parameters[index];
    args[key] = await parameter.read(word, readGraph);
    if (args[key] === undefined) {
      throw misuse(`${key.toUpperCase()} must be ${parameter.expected}, not "${word}"`);
    }
  }
  return args;
}

function usageOf(name: string): string {
  const { parameters, canPlant } = FAMILIES[name];
  const words = Object.entries(parameters).map(([key, { isOptional }]) =>
    isOptional ? `[${key.toUpperCase()}]` : key.toUpperCase(),
  );
  return [name, ...words, ...(canPlant ? ['[--planted]'] : [])].join(' ');
}
