import type { Point } from '../core/claims/claim.ts';
import { differingParts } from '../core/expression/difference.ts';
import { bracketTex, printTex } from '../core/expression/print-tex.ts';
import { symbol, symbolsOf, type Expression } from '../core/expression/tree.ts';
import { texSymbols, type Model } from '../core/model/model.ts';
import { variantOf } from '../core/model/scenario.ts';
import type { ClaimView } from '../islands/claims/view.ts';

/** In characters of TeX. Longer coordinates are easier to read a line each than in a tuple. */
const LONGEST_TUPLE = 70;

export interface Line {
  /** The state or definition that it gives. */
  readonly name?: string;
  readonly tex: string;
}

/** The model's equations. A variant's have their differing terms marked, and are followed by the definitions that it changes. */
export function equationsTex(model: Model, variant: string | undefined, decimalComma: boolean): Line[] {
  const shown = variantOf(model, variant);
  const symbols = texSymbols(model);
  const line = (left: string, expression: Expression, own: Expression): string => {
    const marked = differingParts(expression, own);
    const right = printTex(expression, { symbols, decimalComma, marked });
    // A term that is left out cannot be marked, so its equation is.
    const lacksTerm = marked.size > 0 && right === printTex(expression, { symbols, decimalComma });
    return `${lacksTerm ? `\\htmlClass{differs}{${left}}` : left} = ${right}`;
  };
  const rates = shown.states.map(({ name, tex, equation }, index) => ({
    name,
    tex: line(`\\frac{d{${tex}}}{dt}`, equation, model.states[index].equation),
  }));
  const redefined = model.definitions.flatMap(({ name, tex, expression: own }) => {
    const expression = shown.definitions.find((definition) => definition.name === name)?.expression ?? own;
    return expression === own ? [] : [{ name, tex: line(tex, expression, own) }];
  });
  return [...rates, ...redefined];
}

/** A point as one tuple, or as a tuple of symbols with a line for each. */
export function pointTex(
  { claimSet, typeset }: ClaimView,
  point: Extract<Point, { kind: 'formula' }>,
): Line[] {
  const { states } = claimSet.model;
  const formulas = new Map([...point.state].map(([name, formula]) => [name, typeset.expression(formula)]));
  const tuple = (known: ReadonlyMap<string, string>): string => {
    const entries = states.map(({ name, tex }) => known.get(name) ?? (point.free.includes(name) ? tex : '0'));
    return `${point.tex} = ${bracketTex(entries.join(',\\; '))}`;
  };
  const used = symbolsOf(...point.state.values());
  const standAlone = ![...formulas.keys()].some((name) => used.has(name));
  if (standAlone && [...formulas.values()].join('').length <= LONGEST_TUPLE)
    return [{ tex: tuple(formulas) }];
  const symbols = new Map(
    [...formulas].map(([name, tex]) => [name, tex === '0' ? tex : typeset.expression(symbol(name))]),
  );
  const lines = [...formulas].flatMap(([name, tex]) =>
    tex === '0' ? [] : { name, tex: `${symbols.get(name)} = ${tex}` },
  );
  return [{ tex: tuple(symbols) }, ...lines];
}
