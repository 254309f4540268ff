import type { JSX } from 'preact';
import { message } from '../../../core/message.ts';
import { parametersOf } from '../../calculator/outline.ts';
import { diseaseLabel } from '../../results/wording.ts';
import { NumberField, Select, symbolText } from '../controls.tsx';
import type { Cell, ControlsProps, DataTable, View } from '../view.ts';
import { Bars } from './Bars.tsx';
import type { Sensitivity } from './job.ts';
import { DRAWS, readOptions, sampledRanges, SEED, SPREAD, whole, type Options } from './options.ts';
import { describe, measures, numberName, rowOrder, sampleNotes, type Props } from './wording.ts';

function Controls({ t, outline, options, summary, actions }: ControlsProps<Options>): JSX.Element {
  const { nextGeneration } = summary.analysis;
  const diseases = nextGeneration.ok ? nextGeneration.value.diseases : outline.diseases;
  const set = (name: string) => (value: string | number) =>
    actions.setParameters({ [name]: String(value) || undefined });
  return (
    <>
      {(diseases.length > 1 || options.disease !== undefined) && (
        <Select
          label={t('Reproduction number')}
          value={options.disease ?? ''}
          onChange={set('disease')}
          choices={[
            { id: '', label: t('The largest') },
            ...diseases.map(({ id }) => ({ id, label: diseaseLabel(outline, id) })),
          ]}
        />
      )}
      <Select
        label={t('Measure')}
        value={options.method}
        onChange={set('method')}
        choices={[
          { id: 'both', label: t('Both') },
          { id: 'elasticities', label: t('Elasticities') },
          { id: 'correlations', label: t('Rank correlations') },
        ]}
      />
      {options.method !== 'elasticities' && (
        <>
          <Select
            label={t('Ranges')}
            value={options.ranges}
            onChange={set('ranges')}
            choices={[
              { id: 'near', label: t('Near these values') },
              { id: 'sliders', label: t('As the sliders') },
            ]}
          />
          {options.ranges === 'near' && (
            <NumberField
              t={t}
              label={t('Spread (±%)')}
              value={options.spread}
              limits={SPREAD}
              onChange={set('spread')}
            />
          )}
          <NumberField
            t={t}
            label={t('Draws')}
            value={options.draws}
            limits={DRAWS}
            onChange={(value) => set('draws')(whole(value))}
          />
          <NumberField
            t={t}
            label={t('Seed')}
            value={options.seed}
            limits={SEED}
            onChange={(value) => set('seed')(whole(value))}
          />
        </>
      )}
    </>
  );
}

function Figure(props: Props): JSX.Element {
  const { t, outline, options, result } = props;
  const { elasticities, sample } = result;
  const { ranked } = measures(props);
  const [order, number, parameters] = [rowOrder(props), numberName(props), parametersOf(outline)];
  const shared = { t, summary: describe(props), symbols: order.map((i) => parameters[i]) };
  return (
    <>
      <div class="sensitivity-panels">
        {options.method !== 'correlations' &&
          (elasticities.ok ? (
            <Bars
              {...shared}
              title={t('Elasticity, at these values')}
              xLabel={t('% change in {number} for a 1% rise', { number })}
              values={order.map((i) => elasticities.value[i])}
            />
          ) : (
            <p class="result-missing">{t(elasticities.reason)}</p>
          ))}
        {sample &&
          (sample.ranking.ok ? (
            <Bars
              {...shared}
              title={t('Partial rank correlation, over ranges')}
              xLabel={t('Correlation with {number}', { number })}
              values={order.map((i) => ranked?.[i] ?? null)}
              band={sample.ranking.value.critical}
            />
          ) : (
            <p class="result-missing">
              {t('There are no rank correlations. {reason}', { reason: sample.ranking.reason })}
            </p>
          ))}
      </div>
      {sample && <p class="result-note">{sampleNotes(props, sample).join(' ')}</p>}
    </>
  );
}

function table(props: Props): DataTable {
  const { t, outline, options, run } = props;
  const { local, ranked } = measures(props);
  const [parameters, ranges] = [parametersOf(outline), sampledRanges(options, props)];
  const rows = rowOrder(props).map((i): Cell[] => [
    symbolText(parameters[i]),
    run.inputs.parameters[i],
    ...(local ? [local[i]] : []),
    ...(ranked ? [...ranges[i], ranked[i]] : []),
  ]);
  const columns = [
    t('Parameter'),
    t('Value'),
    ...(local ? [t('Elasticity')] : []),
    ...(ranked ? [t('Drawn from'), t('Drawn to'), t('Partial rank correlation')] : []),
  ];
  return { columns, rows, excerpt: rows };
}

export const view: View<Options, Sensitivity> = {
  read: readOptions,
  unavailable: ({ outline }) =>
    parametersOf(outline).length === 0 ? message('The model has no parameter to vary.') : undefined,
  task(options, context) {
    const { disease, method, draws: size, seed } = options;
    const design =
      method === 'elasticities' ? undefined : { ranges: sampledRanges(options, context), size, seed };
    return { job: 'sensitivity', options: { disease, design }, run: { ...context.run, until: 0 } };
  },
  Controls,
  Figure,
  table,
  describe,
};
