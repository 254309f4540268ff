import type { JSX } from 'preact';
import { pairMultisets } from '../../../core/claims/judge/pairing.ts';
import type { Complex } from '../../../core/numerics/complex.ts';
import { diseaseNames } from '../../calculator/outline.ts';
import { NumberField, Select } from '../controls.tsx';
import { oneOf, type Limits, type ParameterReader } from '../parameters.ts';
import type { Cell, ControlsProps, DataTable, View, ViewContext } from '../view.ts';
import { Algebra } from './Algebra.tsx';
import { ComplexPlane } from './ComplexPlane.tsx';
import type { Spectrum } from './job.ts';
import { choosePoint, KINDS, pointsOf, spectraInForce } from './points.ts';
import { describe, notes, pointName, type Options, type Props } from './wording.ts';

const LEFT_EDGE: Limits = { domain: { high: 0 } };

function read(given: ParameterReader, { outline }: ViewContext): Options {
  const ids = diseaseNames(outline);
  const at = given.custom('at', undefined, (text) => {
    for (const id of text.replace(/\.\d+$/, '').split(',')) oneOf(id, [...Object.values(KINDS), ...ids]);
    return text;
  });
  return { at, from: given.number('from', undefined, LEFT_EDGE) || undefined };
}

function Controls(props: ControlsProps<Options>): JSX.Element | null {
  const { t, options, summary, actions } = props;
  const spectra = spectraInForce(props);
  const chosen = choosePoint(summary.analysis, spectra, options.at);
  if (!chosen) return null;
  return (
    <>
      <Select
        label={t('Equilibrium')}
        value={chosen.id}
        onChange={(at) => actions.setParameters({ at })}
        choices={pointsOf(summary.analysis, spectra).map((point) => ({
          id: point.id,
          label: pointName(props, point),
        }))}
      />
      <NumberField
        t={t}
        label={t('Lowest real part (0 for all)')}
        value={options.from ?? 0}
        limits={LEFT_EDGE}
        onChange={(from) => actions.setParameters({ from: from === 0 ? undefined : String(from) })}
      />
    </>
  );
}

function Figure(props: Props): JSX.Element {
  const { t, options, result } = props;
  const { from = -Infinity } = options;
  const inView = ({ re }: Complex): boolean => re >= from;
  const [computed, printed] = [result.eigenvalues, result.point.printed?.values ?? []];
  const beyond = [...computed, ...printed].filter((value) => !inView(value)).length;
  const cropped =
    beyond > 0
      ? [t('Values left of {from}, and not drawn: {beyond}.', { from: t.number(from), beyond })]
      : [];
  return (
    <>
      <ComplexPlane
        t={t}
        title={t('Eigenvalues in the complex plane')}
        summary={describe(props)}
        computed={computed.filter(inView)}
        printed={printed.filter(inView)}
      />
      <p class="result-note">{[...notes(props), ...cropped].join(' ')}</p>
    </>
  );
}

/** Each printed value stands beside the nearest computed one that is free. Whether they agree is for the ledger. */
function table({ t, result: { eigenvalues, point } }: Props): DataTable {
  const printed = point.printed?.values ?? [];
  const partners = pairMultisets(printed, eigenvalues, []);
  const pairs: (Complex | undefined)[][] = [
    ...eigenvalues.map((value, i) => (point.printed ? [value, printed[partners.indexOf(i)]] : [value])),
    ...printed.filter((_, i) => partners[i] < 0).map((value) => [undefined, value]),
  ];
  const rows = pairs.map((pair, i): Cell[] => [
    i + 1,
    ...pair.flatMap((value) => [value?.re ?? null, value?.im ?? null]),
  ]);
  const columns = [t('Eigenvalue'), t('Real part'), t('Imaginary part')];
  if (point.printed) columns.push(t('Printed real part'), t('Printed imaginary part'));
  return { columns, rows, excerpt: rows };
}

export const view: View<Options, Spectrum> = {
  read,
  task: ({ at }, context) => ({
    job: 'eigenvalues',
    options: { at, spectra: spectraInForce(context) },
    run: { ...context.run, until: 0 },
  }),
  Controls,
  Figure,
  Details: Algebra,
  table,
  describe,
};
