import type { JSX, TargetedMouseEvent } from 'preact';
import type { Named } from '../../calculator/outline.ts';
import { Legend, type Scales } from '../../plot/marks.tsx';
import { Plot } from '../../plot/Plot.tsx';
import { linearScale, tidy, type Scale } from '../../plot/scale.ts';
import { SymbolName } from '../../results/SymbolName.tsx';
import type { FigureProps } from '../view.ts';
import { endCode } from './ends.ts';
import type { Point, Portrait, PortraitOptions } from './job.ts';
import { At, Basins, EquilibriumDot, Key, OrbitLine } from './marks.tsx';
import { ASPECT, basinLabelSpot, inView, labelPlaces, spotOf } from './placing.ts';
import { withStart } from './starts.ts';
import { cautions, describePortrait, endingsOf, endNamer } from './words.ts';
import './phase.css';

const LINE_HEIGHT = 15;

function axisName(state: Named): JSX.Element {
  return (
    <>
      <SymbolName symbol={state} /> {state.label}
    </>
  );
}

/** Rounded to about a pixel, so that the link stays short. */
function valueAt({ domain: [low, high] }: Scale, fraction: number): number {
  const unit = 10 ** Math.floor(Math.log10((high - low) / 200));
  return Math.min(high, Math.max(low, tidy(Math.round((low + fraction * (high - low)) / unit) * unit)));
}

function clicked(scales: Scales, event: TargetedMouseEvent<HTMLElement>): Point {
  const { left, bottom, width, height } = event.currentTarget.getBoundingClientRect();
  return [
    valueAt(scales.x, (event.clientX - left) / width),
    valueAt(scales.y, (bottom - event.clientY) / height),
  ];
}

export function PortraitFigure(props: FigureProps<PortraitOptions, Portrait>): JSX.Element {
  const { t, outline, options, result, actions } = props;
  const { axes, orbits, basins, analysis } = result;
  const [x, y] = result.window.map((range) => linearScale(range, { widen: false }));
  const scales = { x, y };
  const place = (state: readonly number[]): ReturnType<typeof spotOf> =>
    spotOf(scales, state[axes[0]], state[axes[1]]);
  const endings = endingsOf(t, outline, result);
  const nameOf = endNamer(t, outline, result);
  const marked = analysis.equilibria
    .map(({ state, stability }, i) => ({ spot: place(state), stability, name: nameOf(i) }))
    .filter(({ spot }) => inView(spot) && !result.accumulates);
  const dots = marked.map(({ spot }) => spot);
  const paths = orbits.flatMap((orbit) =>
    Array.from(orbit.x, (value, i) => spotOf(scales, value, orbit.y[i])),
  );
  const places = labelPlaces(dots, paths);
  return (
    <div class="phase" style={`--aspect:${ASPECT}`}>
      <Plot
        {...{ t, scales }}
        title={t('Phase portrait')}
        summary={describePortrait(t, outline, result)}
        xLabel={axisName(outline.states[axes[0]])}
        yLabel={axisName(outline.states[axes[1]])}
        overlay={
          actions && (
            // The fields among the controls do the same by keyboard.
            <div
              class="phase-target"
              onClick={(event) =>
                actions.setParameters(withStart(outline, axes, options.starts, clicked(scales, event)))
              }
            />
          )
        }
      >
        {basins && <Basins cells={basins} endings={endings} />}
        {endings.map(({ code, stroke }) =>
          orbits
            .filter(({ end }) => endCode(end) === code)
            .map((orbit) => <OrbitLine {...{ scales, orbit, stroke }} start={place(orbit.start)} />),
        )}
        {basins &&
          endings.map(({ code, name }) => {
            const spot = basinLabelSpot(basins, code, [...dots, ...paths]);
            return (
              spot && (
                <At spot={spot}>
                  <text class="phase-basin-name" dy="4">
                    {t('→ {name}', { name })}
                  </text>
                </At>
              )
            );
          })}
        {marked.map(({ spot, stability, name }, i) => (
          <At spot={spot}>
            <EquilibriumDot stability={stability} />
            <text
              class="phase-name"
              x={7 * places[i].side}
              y={LINE_HEIGHT * places[i].line + 4}
              text-anchor={places[i].side < 0 ? 'end' : undefined}
            >
              {name}
            </text>
          </At>
        ))}
      </Plot>
      <Legend entries={endings.map(({ stroke, name }) => ({ stroke, label: t('End: {name}', { name }) }))} />
      <Key t={t} stabilities={marked.map(({ stability }) => stability)} />
      <p class="result-note">{cautions(t, outline, result, options.starts.length > 0).join(' ')}</p>
    </div>
  );
}
