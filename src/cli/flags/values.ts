// Read the text of a flag's value, for commander.
import { InvalidArgumentError } from 'commander';

export type Settings = Readonly<Record<string, string>>;

export function readSeconds(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) {
    throw new InvalidArgumentError('Give a number of seconds, such as 60 or 0.5.');
  }
  return Number(text);
}

export function readCount(text: string): number {
  if (!/^\d+(e\d+)?$/i.test(text) || Number(text) === Infinity) {
    throw new InvalidArgumentError('Give a whole number, such as 10000.');
  }
  return Number(text);
}

export function collectTexts(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

export function settingCollector(form: string): (text: string, earlier?: Settings) => Settings {
  return (text, earlier) => {
    const equalsSign = text.indexOf('=');
    if (equalsSign < 1) {
      throw new InvalidArgumentError(`Write it as ${form}.`);
    }
    return { ...earlier, [text.slice(0, equalsSign)]: text.slice(equalsSign + 1) };
  };
}
