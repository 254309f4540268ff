import type { JSX, TargetedMouseEvent } from 'preact';
import type { Bifurcation, BranchPoint } from '../../../core/analysis/bifurcation/types.ts';
import type { Stability } from '../../../core/analysis/types.ts';
import { Legend, Line, percent, type Scales } from '../../plot/marks.tsx';
import { Plot } from '../../plot/Plot.tsx';
import { extent, linearScale, logScale, tidy } from '../../plot/scale.ts';
import type { Stroke } from '../../plot/stroke.ts';
import { SymbolName } from '../../results/SymbolName.tsx';
import { stabilityWord } from '../../results/wording.ts';
import { symbolText } from '../controls.tsx';
import { describe, isTrueThreshold, kindName, quantityOf, thresholdName, type Props } from './content.ts';
import { LABEL_GAP, placeLabels, type Spot } from './labels.ts';
import './bifurcation.css';

const STROKES: readonly (readonly [Stability, Stroke])[] = [
  ['unstable', { colour: '--ink-soft', dash: [6, 5] }],
  ['marginal', { colour: '--ink-soft', dash: [2, 3] }],
  ['stable', { colour: '--accent', dash: [] }],
];
const SHAPES: Record<Bifurcation['type'], string> = {
  fold: 'M0-6 6 0 0 6-6 0Z',
  transcritical: 'M-4.5 0a4.5 4.5 0 1 0 9 0 4.5 4.5 0 1 0-9 0',
  hopf: 'M-4-4H4V4H-4Z',
};
/** More labels than this would hide the curves; the table names every point. */
const MOST_LABELS = 8;
/** Room above the curves for the labels of the vertical lines. */
const HEADROOM = 1.15;
/** A log axis shows this many powers of ten, since a branch runs down to zero at a transcritical point. */
const DECADES = 6;
/** A click is good to about a thousandth of the range. */
const CLICK_DECIMALS = 3;

function scalesOf(props: Props): Scales {
  const { options, result } = props;
  const { of } = quantityOf(props);
  const heights = result.arcs.map(({ points }) => points.map(of));
  const [, top] = extent(heights, (value) => value > 0) ?? [0, 1];
  return {
    x: linearScale(options.range, { widen: false }),
    y: options.log ? logScale([top / 10 ** DECADES, top * HEADROOM]) : linearScale([0, top * HEADROOM]),
  };
}

function ClickToLoad({ outline, options, actions }: Props): JSX.Element | null {
  if (!actions) return null;
  const [low, high] = options.range;
  const load = (event: TargetedMouseEvent<HTMLDivElement>): void => {
    const { left, width } = event.currentTarget.getBoundingClientRect();
    const step = 10 ** (Math.ceil(Math.log10(high - low)) - CLICK_DECIMALS);
    const value = tidy(step * Math.round((low + ((high - low) * (event.clientX - left)) / width) / step));
    actions.setValues(new Map([[outline.controls[options.parameter].name, value]]));
  };
  return <div class="bifurcation-target" onClick={load} />;
}

export function Figure(props: Props): JSX.Element {
  const { t, outline, options, result, run } = props;
  const control = outline.controls[options.parameter];
  const quantity = quantityOf(props);
  const scales = scalesOf(props);
  // On a log axis, zero and all that is below the axis lie on its floor.
  const height = (point: BranchPoint): number => Math.max(quantity.of(point), scales.y.domain[0]);
  const spot = (point: BranchPoint): Spot => ({
    x: scales.x.fraction(point.value),
    y: 1 - scales.y.fraction(height(point)),
  });
  const current = run.inputs.parameters[options.parameter];
  const rules = [
    ...(result.thresholds ?? []).map((threshold) => ({
      kind: isTrueThreshold(result, threshold) ? 'agrees' : 'printed',
      value: threshold.value,
      text: thresholdName(props, threshold),
    })),
    { kind: 'current', value: current, text: `${symbolText(control)} = ${t.number(current)}` },
  ]
    .map((rule) => ({ ...rule, x: scales.x.fraction(rule.value), y: 0 }))
    .filter(({ x }) => x >= 0 && x <= 1);
  const points = result.bifurcations.map((point) => ({
    ...spot(point),
    type: point.type,
    text: `${kindName(t, { type: point.type })} ${t.number(point.value)}`,
  }));
  const labels = [...rules, ...points.slice(0, MOST_LABELS)];
  const placements = placeLabels(
    labels,
    result.arcs.flatMap((arc) => arc.points.map(spot)),
  );
  const drawn = STROKES.map(([stability, stroke]) => ({
    stroke,
    label: stabilityWord(t, stability),
    arcs: result.arcs.filter((arc) => arc.stability === stability),
  })).filter(({ arcs }) => arcs.length > 0);

  return (
    <div class="bifurcation">
      <Plot
        t={t}
        scales={scales}
        title={t('Bifurcation diagram')}
        summary={describe(props)}
        xLabel={
          <>
            <SymbolName symbol={control} />
            {control.label && `, ${control.label}`}
          </>
        }
        yLabel={
          quantity.state === undefined ? (
            quantity.name
          ) : (
            <SymbolName symbol={outline.states[quantity.state]} />
          )
        }
        overlay={<ClickToLoad {...props} />}
      >
        {rules.map(({ kind, x }) => (
          <line class="bifurcation-rule" data-kind={kind} x1={percent(x)} x2={percent(x)} y2="100%" />
        ))}
        {drawn.map(({ stroke, arcs }) => (
          <Line
            scales={scales}
            stroke={stroke}
            x={arcs.flatMap((arc) => [...arc.points.map(({ value }) => value), NaN])}
            y={arcs.flatMap((arc) => [...arc.points.map(height), NaN])}
          />
        ))}
        {points.map(({ x, y, type }) => (
          <svg class="bifurcation-point" data-type={type} x={percent(x)} y={percent(y)}>
            <path d={SHAPES[type]} />
          </svg>
        ))}
        {labels.map((label, k) => (
          <text
            class="bifurcation-label"
            data-kind={'kind' in label ? label.kind : undefined}
            x={percent(label.x)}
            y={percent(label.y)}
            dx={placements[k].side * LABEL_GAP}
            dy={placements[k].dy}
            text-anchor={placements[k].side > 0 ? undefined : 'end'}
          >
            {label.text}
          </text>
        ))}
      </Plot>
      <Legend entries={drawn.toReversed()} />
      {result.notes.map((note) => (
        <p class="result-note">{t(note)}</p>
      ))}
    </div>
  );
}
