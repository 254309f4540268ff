import type { JSX } from 'preact';
import { textTex } from '../../../core/claims/notation.ts';
import { matrixTex, printTex } from '../../../core/expression/print-tex.ts';
import { isNumber, type Expression } from '../../../core/expression/tree.ts';
import { symbolicForms } from '../../../core/formats/symbolic.ts';
import { namesOf, texSymbols } from '../../../core/model/model.ts';
import { DisplayMaths } from '../../claims/Maths.tsx';
import type { ModelProps } from './sections.tsx';

/** A larger matrix is easier to read as a list of the entries that are not zero. */
const LARGEST_GRID = { rows: 8, characters: 4000 };
/** More formulas than this would hold up the page when they are laid out. */
const MOST_ENTRIES = 300;

export function Symbolic({ view, model }: ModelProps): JSX.Element {
  const { t } = view;
  const { F, V, jacobian, diseaseFree, r0, starredSymbols } = symbolicForms(model);
  const printer =
    (symbols: Map<string, string>) =>
    (expression: Expression): string =>
      printTex(expression, { symbols, decimalComma: t.decimalComma });
  const [atRest, anywhere] = [starredSymbols, texSymbols(model)].map(printer);
  const line = (formula: string): JSX.Element => <DisplayMaths view={view} tex={formula} />;

  const matrix = (
    name: string,
    title: string,
    rows: readonly (readonly Expression[])[],
    order: readonly string[],
    tex = atRest,
  ): JSX.Element | null => {
    if (rows.length === 0) return null;
    const grid = rows.length <= LARGEST_GRID.rows ? matrixTex(rows.map((row) => row.map(tex))) : '';
    const fits = grid !== '' && grid.length <= LARGEST_GRID.characters;
    const entries = rows.flatMap((row, i) =>
      row.flatMap((entry, j) => (isNumber(entry, 0) ? [] : { entry, i, j })),
    );
    return (
      <details open={fits}>
        <summary>{title}</summary>
        <p class="soft">{t('Rows and columns: {states}.', { states: order.join(', ') })}</p>
        {fits
          ? line(`${name} = ${grid}`)
          : entries
              .slice(0, MOST_ENTRIES)
              .map(({ entry, i, j }) => line(`${name}_{${i + 1},${j + 1}} = ${tex(entry)}`))}
        {!fits && (
          <p class="soft">
            {entries.length > MOST_ENTRIES
              ? t('These are the first {shown} of the {count} entries that are not zero.', {
                  shown: MOST_ENTRIES,
                  count: entries.length,
                })
              : t('The other entries are zero.')}
          </p>
        )}
      </details>
    );
  };

  return (
    <>
      {r0.ok ? (
        r0.value.map(({ disease, expression }) =>
          line(`R_0${r0.value.length > 1 ? `(${textTex(disease)})` : ''} = ${atRest(expression)}`),
        )
      ) : (
        <p>{t('No closed form of R₀ is given. {reason}', { reason: r0.reason })}</p>
      )}
      {r0.ok && r0.value.length > 1 && <p class="soft">{t('The model’s R₀ is the largest of these.')}</p>}
      {diseaseFree && (
        <details open={model.states.length <= LARGEST_GRID.rows}>
          <summary>{t('The disease-free state')}</summary>
          {[...diseaseFree].map(([name, value]) => line(`${starredSymbols.get(name)} = ${atRest(value)}`))}
        </details>
      )}
      {matrix('F', t('New infections, F'), F, model.infected)}
      {matrix('V', t('Transitions, V'), V, model.infected)}
      {matrix('J', t('The Jacobian'), jacobian, namesOf(model.states), anywhere)}
    </>
  );
}
