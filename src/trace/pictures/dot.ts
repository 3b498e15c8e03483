export const COLORS = {
  line: '#64748b',
  plain: '#ffffff',
  decision: '#dbeafe',
  uip: '#fde68a',
  conflict: '#fecaca',
  cut: '#dc2626',
  conflictSide: '#fef2f2',
  solution: '#bbf7d0',
};

const MOST_CHARACTERS = 120;

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** A statement about a node, an edge or the graph. Every value stays text, whatever it holds. */
export function statement(subject: string, attributes: Attributes): string {
  const pairs = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}=${quote(String(value))}`);
  return `${subject} [${pairs.join(', ')}];`;
}

export function digraph(name: string, attributes: Attributes, statements: string[]): string {
  const font = { fontname: 'Helvetica', fontsize: 11 };
  const { line: color, plain: fillcolor } = COLORS;
  const body = [
    statement('graph', { ...font, ...attributes }),
    statement('node', { ...font, shape: 'box', style: 'rounded,filled', height: 0.3, fillcolor }),
    statement('edge', { ...font, fontsize: 9, arrowsize: 0.7, color }),
    ...statements,
  ];
  return `digraph ${name} {\n${body.map((line) => `  ${line}\n`).join('')}}\n`;
}

/** Graphviz reads escapes and entities in labels, and XML has no room for control characters. */
function quote(text: string): string {
  const characters = [...text];
  const isLong = characters.length > MOST_CHARACTERS;
  const escaped = (isLong ? `${characters.slice(0, MOST_CHARACTERS).join('')}…` : text)
    .replace(/[\\"]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
  return `"${escaped}"`;
}
