import { plainProse, splitProse } from '../../core/claims/prose.ts';
import type { Localised } from '../../core/localised.ts';
import type { Translator } from '../../i18n/translator.ts';
import { greekCharacter } from '../diagram/typeset.ts';

/** Turns an author's label into plain text in the reader's language. */
export type LabelText = (label: Localised) => string;

const SIGNS = new Map(
  Object.entries({ times: '×', cdot: '·', le: '≤', leq: '≤', ge: '≥', geq: '≥', approx: '≈' }),
);

function texAsText(tex: string): string {
  return tex
    .replace(/\\(?:math\w+|text)\b/g, '')
    .replace(/\\[dt]?frac\{(\w+)\}\{(\w+)\}/g, '$1/$2')
    .replace(/\\([A-Za-z]+)/g, (command, word: string) => greekCharacter(word) ?? SIGNS.get(word) ?? command)
    .replace(/_(\d|\{\d+\})/g, (_, digits: string) =>
      digits.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]),
    )
    .replace(/\\[,; ]/g, ' ')
    .replace(/[{}]/g, '');
}

/** An option of a list cannot hold typeset maths, so simple TeX is written out in characters. */
function withoutTex(text: string): string {
  return splitProse(text)
    .map((part) => (part.kind === 'text' ? part.text : part.kind === 'tex' ? texAsText(part.tex) : ''))
    .join('');
}

export function labelText(t: Translator, results: Parameters<typeof plainProse>[1]): LabelText {
  return (label) => withoutTex(plainProse(t.text(label), results, { decimalComma: t.decimalComma }));
}
