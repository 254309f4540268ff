import type { JSX } from 'preact';
import type { Attempt } from '../../../core/errors.ts';
import { runOf } from '../../calculator/settings.ts';
import { Equilibria } from '../../results/Equilibria.tsx';
import { nearestTime, tableRows, type Series } from '../../results/series.ts';
import { describeSeries, timeLabel, TrajectoryPlot } from '../../results/TrajectoryPlot.tsx';
import { equilibriumNames } from '../../results/wording.ts';
import { symbolText } from '../controls.tsx';
import type { DataTable, FigureProps, View } from '../view.ts';
import { comparisonLabel, readComparison } from './comparison.ts';
import { Controls, type TrajectoryOptions } from './Controls.tsx';
import { Readout } from './Readout.tsx';
import { useCanvas } from './use-canvas.ts';
import { usePrinting } from './use-printing.ts';
import './trajectory.css';

/** The present run is the summary's. Only a run to compare with is this view's own work. */
type Compared = Attempt<Series> | undefined;
type Props = FigureProps<TrajectoryOptions, Compared>;

function comparedRun({
  t,
  outline,
  settings,
  options,
  result,
}: Props): { series: Series; label: string } | undefined {
  if (!options.comparison || !result?.ok) return undefined;
  return { series: result.value, label: comparisonLabel(t, outline, options.comparison, settings) };
}

function describe(props: Props): string {
  const {
    t,
    outline,
    options,
    summary: { trajectory },
  } = props;
  if (!trajectory.ok) return t('The trajectory cannot be computed. {reason}', { reason: trajectory.reason });
  if (options.shown.length === 0) return t('Choose a compartment under “Plot options”.');
  const present = describeSeries(t, outline, trajectory.value, options.shown);
  const compared = comparedRun(props);
  if (!compared) return present;
  const other = describeSeries(t, outline, compared.series, options.shown);
  return t('{present} For comparison ({run}): {other}', { present, run: compared.label, other });
}

function Figure(props: Props): JSX.Element {
  const { t, outline, options, result, summary, actions } = props;
  const { trajectory, warnings, outcome, analysis, accumulators } = summary;
  const { shown, log } = options;
  const live = !usePrinting() && actions !== undefined;
  const Canvas = useCanvas(live ? shown.length : 0);
  if (!trajectory.ok || shown.length === 0) return <p class="result-missing">{describe(props)}</p>;
  const compared = comparedRun(props);
  const reached = outcome.kind === 'equilibrium' ? outcome.index : undefined;
  const goal =
    reached === undefined
      ? undefined
      : {
          state: analysis.equilibria[reached].state.map((value, i) =>
            accumulators.includes(i) ? NaN : value,
          ),
          stable: analysis.equilibria[reached].stability === 'stable',
        };
  const run = { t, labels: outline, series: trajectory.value, shown };
  return (
    <div class="trajectory">
      <TrajectoryPlot {...run} {...{ log, compared, goal, Canvas }}>
        {live && <Readout {...run} compared={compared?.series} />}
      </TrajectoryPlot>
      {reached !== undefined && (
        <p class="result-note">
          {t('Dots at the right: the equilibrium approached ({name}).', {
            name: equilibriumNames(t, outline, analysis)[reached],
          })}
        </p>
      )}
      {warnings.map((warning) => (
        <p class="result-missing">{t(warning)}</p>
      ))}
      {result?.ok === false && (
        <p class="result-missing">
          {t('The run to compare with cannot be computed. {reason}', { reason: result.reason })}
        </p>
      )}
    </div>
  );
}

function table(props: Props): DataTable {
  const { t, outline, options, summary } = props;
  if (!summary.trajectory.ok) return { columns: [], rows: [] };
  const series = summary.trajectory.value;
  const compared = comparedRun(props);
  const names = options.shown.map((i) => symbolText(outline.states[i]));
  const valuesAt = (of: Series, row: number): number[] => options.shown.map((i) => of.states[i][row]);
  const rows = Array.from(series.t, (time, row) => [
    time,
    ...valuesAt(series, row),
    ...(compared ? valuesAt(compared.series, nearestTime(compared.series, time)) : []),
  ]);
  return {
    columns: [
      timeLabel(t, outline),
      ...names,
      ...(compared ? names.map((name) => t('{name}, compared', { name })) : []),
    ],
    rows,
    excerpt: tableRows(series).map((row) => rows[row]),
  };
}

export const view: View<TrajectoryOptions, Compared> = {
  read(given, { outline, settings }) {
    const names = outline.states.map(({ name }) => name);
    return {
      shown: given.list('states', names, names).map((name) => names.indexOf(name)),
      log: given.flag('log'),
      comparison: readComparison(given, outline, settings),
    };
  },
  task: ({ comparison }, { outline, run }) =>
    comparison && {
      job: 'trajectory',
      options: undefined,
      run: { ...runOf(outline, comparison.settings), until: run.until },
    },
  Controls,
  Figure,
  Details: ({ t, outline, summary }) => <Equilibria t={t} labels={outline} analysis={summary.analysis} />,
  table,
  describe,
};
