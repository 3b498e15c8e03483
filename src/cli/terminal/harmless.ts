/** Control characters, line separators and the marks that reorder text. */
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

/** Text that cannot steer a terminal or start a line. Every character keeps its column. */
export function harmless(text: string): string {
  return text.replaceAll('\t', ' ').replace(UNPRINTABLE, '\ufffd');
}

/** Each line made harmless, and ended. */
export function* asLines(lines: Iterable<string>): Generator<string> {
  for (const line of lines) {
    yield `${harmless(line)}\n`;
  }
}

/** For complaints about arguments, among which a Redis URL may stand in the wrong place. */
export function harmlessComplaint(text: string): string {
  return text.split('\n').map(harmless).map(withoutPassword).join('\n');
}

export function withoutPassword(line: string): string {
  return line.replace(/(rediss?:\/+).*@/gi, '$1***@');
}
