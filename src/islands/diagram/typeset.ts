// Sets an expression as runs of plain text, for SVG, where there is no TeX.
import { isInfix, needsBrackets } from '../../core/expression/precedence.ts';
import { GREEK, symbolParts } from '../../core/expression/symbol-tex.ts';
import { isApplication, type Expression } from '../../core/expression/tree.ts';

export interface Run {
  readonly text: string;
  readonly italic?: boolean;
  readonly script?: 'sub' | 'sup';
}

export const FONT_SIZE = { state: 20, rate: 15 } as const;
export const SCRIPT_SCALE = 0.72;

const SIGNS = new Map(Object.entries({ '-': '−', '<=': '≤', '>=': '≥', '==': '=', '!=': '≠' }));
const HAIR_SPACE = '\u200a';
/** The letters that TeX has in two forms. Unicode's plain φ and ε are TeX's variants. */
const LETTER_FORMS = new Map(
  Object.entries({
    ...{ phi: 'ϕ', varphi: 'φ', epsilon: 'ϵ', varepsilon: 'ε' },
    ...{ vartheta: 'ϑ', varkappa: 'ϰ', varpi: 'ϖ', varrho: 'ϱ', varsigma: 'ς' },
  }),
);
/** TeX's accents as combining marks. */
const ACCENTS = new Map(
  Object.entries({
    ...{ bar: '\u0304', overline: '\u0304', dot: '\u0307' },
    ...{ hat: '\u0302', widehat: '\u0302', tilde: '\u0303', widetilde: '\u0303' },
  }),
);

/** Widths in ems, on the generous side for a serif face, because the page chooses the font. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{M}/u, 0],
  [/\u200a/, 0.1],
  [/[ ,.]/, 0.27],
  [/[()/ijlftrι]/, 0.38],
  [/[mwMWωϖ]/, 0.9],
  [/\p{Lu}/u, 0.72],
  [/[\p{Script=Latin}\p{Script=Greek}\d+−]/u, 0.56],
];

export function widthOf(runs: readonly Run[], fontSize: number): number {
  const ems = runs.flatMap(({ text, script }) =>
    Array.from(text, (c) => (WIDTHS.find(([kind]) => kind.test(c))?.[1] ?? 1) * (script ? SCRIPT_SCALE : 1)),
  );
  return fontSize * ems.reduce((a, b) => a + b, 0);
}

/** A capital's variant is only its italic, and every letter here is italic. */
export function greekCharacter(command: string): string | undefined {
  return LETTER_FORMS.get(command) ?? GREEK.get(command.replace(/^var/, ''));
}

/** Follows the author's TeX where that is a letter with at most an accent and a subscript, and the name otherwise. */
export function symbolRuns(name: string, tex = ''): Run[] {
  const plain = tex
    .replace(/\\([A-Za-z]+) ?/g, (command, word: string) => greekCharacter(word) ?? command)
    .replace(
      /^\\([a-z]+) ?(?:\{(\p{L})\}|(\p{L}))/u,
      (all, accent: string, braced?: string, bare?: string) =>
        ACCENTS.has(accent) ? `${braced ?? bare}${ACCENTS.get(accent)}` : all,
    );
  const simple = /^(\p{L}\p{M}?)(?:_\{?([\p{L}\d,]+)\}?)?$/u.exec(plain);
  const { letter, subscript } = simple ? { letter: simple[1], subscript: simple[2] } : symbolParts(name);
  const base: Run = { text: letter, italic: true };
  return subscript ? [base, { text: subscript, italic: /\p{L}/u.test(subscript), script: 'sub' }] : [base];
}

export function typeset(node: Expression, tex: ReadonlyMap<string, string>, decimalComma = false): Run[] {
  if (node.kind === 'number')
    return [
      {
        text: String(node.value)
          .replace('-', '−')
          .replace('.', decimalComma ? ',' : '.'),
      },
    ];
  if (node.kind === 'symbol') return symbolRuns(node.name, tex.get(node.name));
  const bracketed = (runs: Run[]): Run[] => [{ text: '(' }, ...runs, { text: ')' }];
  const bare = node.args.map((arg) => typeset(arg, tex, decimalComma));
  const args = bare.map((runs, i) => (needsBrackets(node, i) ? bracketed(runs) : runs));
  const [left, right] = args;
  if (node.operator === 'negate') return [{ text: '−' }, ...left];
  if (!isInfix(node)) {
    const list = bare.flatMap((runs, i) => (i > 0 ? [{ text: decimalComma ? '; ' : ', ' }, ...runs] : runs));
    return [{ text: node.operator === 'log' ? 'ln' : node.operator }, ...bracketed(list)];
  }
  if (node.operator === '^') {
    const canRaise = bare[1].every(({ script }) => !script);
    const raised = bare[1].map((run): Run => ({ ...run, script: 'sup' }));
    return canRaise ? [...left, ...raised] : [...left, { text: '^' }, ...right];
  }
  if (node.operator === '/') return [...left, { text: '/' }, ...right];
  if (node.operator !== '*')
    return [...left, { text: ` ${SIGNS.get(node.operator) ?? node.operator} ` }, ...right];
  // Side by side, words would run together and a/b c would read as a/(bc).
  const isWord = (run?: Run): boolean => run !== undefined && !run.script && /^\p{L}{2}/u.test(run.text);
  const needsDot =
    isApplication(node.args[0], '/') ||
    /^\d/.test(right[0].text) ||
    isWord(right[0]) ||
    left.slice(-2).some(isWord);
  return [...left, { text: needsDot ? '·' : HAIR_SPACE }, ...right];
}
