import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Translator } from '../../i18n/translator.ts';
import type { Labels } from '../calculator/outline.ts';
import { Legend, Lines, Marker, type Curve, type LegendEntry, type Scales } from '../plot/marks.tsx';
import { Plot } from '../plot/Plot.tsx';
import { stateStroke } from '../plot/stroke.ts';
import { seriesScales, type Series } from './series.ts';
import { SymbolName } from './SymbolName.tsx';
import './results.css';

export interface LinesProps {
  readonly scales: Scales;
  readonly series: Series;
  /** Indices of states. */
  readonly shown: readonly number[];
}

export interface TrajectoryProps extends Omit<LinesProps, 'scales'> {
  readonly t: Translator;
  readonly labels: Labels;
  readonly log?: boolean;
  /** A second run, drawn in thin lines. */
  readonly compared?: { readonly series: Series; readonly label: string };
  /** Where the run is heading, marked at the right edge. A state that has no such value has NaN. */
  readonly goal?: { readonly state: readonly number[]; readonly stable: boolean };
  /** Draws the lines over the axes, in place of the SVG ones. */
  readonly Canvas?: (props: LinesProps) => JSX.Element;
  /** HTML laid over the plot. */
  readonly children?: ComponentChildren;
}

const SUMMARY_STYLE = { digits: 3 };
const THIN = 0.9;

export function timeLabel(t: Translator, { timeUnit }: Labels): string {
  return timeUnit ? t('Time ({unit})', { unit: timeUnit }) : t('Time');
}

export function describeSeries(
  t: Translator,
  { states }: Labels,
  series: Series,
  shown: readonly number[],
): string {
  return shown
    .map((i) =>
      t('{name} starts at {first} and ends at {last}.', {
        name: states[i].name,
        first: t.number(series.states[i][0], SUMMARY_STYLE),
        last: t.number(series.states[i][series.t.length - 1], SUMMARY_STYLE),
      }),
    )
    .join(' ');
}

function legendEntries({ t, labels, shown, compared }: TrajectoryProps): LegendEntry[] {
  const entries = shown.map((i): LegendEntry => ({
    stroke: stateStroke(i),
    label: (
      <>
        <SymbolName symbol={labels.states[i]} /> <span class="legend-meaning">{labels.states[i].label}</span>
      </>
    ),
  }));
  if (!compared) return entries;
  const label = t('Thin lines. {run}', { run: compared.label });
  return [...entries, { stroke: { colour: '--ink', dash: [], width: THIN }, label }];
}

function curvesOf({ t, states }: Series, shown: readonly number[], width?: number): Curve[] {
  return shown.map((i) => ({ x: t, y: states[i], stroke: { ...stateStroke(i), width } }));
}

export function TrajectoryPlot(props: TrajectoryProps): JSX.Element {
  const { t, labels, series, shown, log, compared, goal, Canvas, children } = props;
  const scales = seriesScales(series, shown, log, [
    ...shown.map((i) => compared?.series.states[i] ?? []),
    goal ? shown.map((i) => goal.state[i]) : [],
  ]);
  const legend = useMemo(
    () => <Legend entries={legendEntries(props)} />,
    [t, labels, shown.join(), compared?.label],
  );
  return (
    <>
      <Plot
        {...{ t, scales }}
        title={t('The compartments over time')}
        summary={describeSeries(t, labels, series, shown)}
        xLabel={timeLabel(t, labels)}
        yLabel={log ? t('Compartment size, log scale') : t('Compartment size')}
        overlay={
          <>
            {Canvas && <Canvas {...{ scales, series, shown }} />}
            {children}
          </>
        }
      >
        {compared && <Lines scales={scales} curves={curvesOf(compared.series, shown, THIN)} />}
        {!Canvas && <Lines scales={scales} curves={curvesOf(series, shown)} />}
        {goal && (
          <g transform="translate(9)">
            {shown.map((i) => (
              <Marker
                scales={scales}
                x={scales.x.domain[1]}
                y={goal.state[i]}
                colour={stateStroke(i).colour}
                hollow={!goal.stable}
              />
            ))}
          </g>
        )}
      </Plot>
      {legend}
    </>
  );
}
