import type { ComponentChildren, JSX } from 'preact';
import type { Scale } from './scale.ts';
import type { Stroke } from './stroke.ts';
import { neededPoints } from './thin.ts';

export interface Scales {
  readonly x: Scale;
  readonly y: Scale;
}

/** Paths are written in whole units of a square this size, which is then stretched over the plot. */
const GRID = 2000;

export function percent(fraction: number): string {
  return `${Number((100 * fraction).toFixed(2))}%`;
}

/** The line breaks wherever a point has no place on an axis, such as zero on a log axis. */
export function linePath(scales: Scales, xs: ArrayLike<number>, ys: ArrayLike<number>): string {
  const pieces = [{ x: [] as number[], y: [] as number[] }];
  for (let i = 0; i < xs.length; i++) {
    const x = scales.x.fraction(xs[i]);
    const y = 1 - scales.y.fraction(ys[i]);
    const piece = pieces[pieces.length - 1];
    if (Number.isFinite(x + y)) {
      piece.x.push(x);
      piece.y.push(y);
    } else if (piece.x.length > 0) pieces.push({ x: [], y: [] });
  }
  return pieces
    .filter(({ x }) => x.length > 1)
    .map(({ x, y }) => {
      const points = neededPoints(x, y).map((i) => `${Math.round(GRID * x[i])},${Math.round(GRID * y[i])}`);
      return `M${points.join(' ')}`;
    })
    .join('');
}

function StrokedPath({ path, stroke }: { path: string; stroke: Stroke }): JSX.Element {
  return (
    <path
      class="plot-line"
      d={path}
      style={`stroke:var(${stroke.colour})${stroke.width ? `;stroke-width:${stroke.width}` : ''}`}
      stroke-dasharray={stroke.dash.join(' ') || undefined}
    />
  );
}

export interface Curve {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly stroke: Stroke;
}

/** Curves that change together share one frame, since each frame slows the browser's drawing. */
export function Lines({ scales, curves }: { scales: Scales; curves: readonly Curve[] }): JSX.Element {
  return (
    <svg class="plot-lines" viewBox={`0 0 ${GRID} ${GRID}`} preserveAspectRatio="none">
      {curves.map(({ x, y, stroke }) => (
        <StrokedPath path={linePath(scales, x, y)} stroke={stroke} />
      ))}
    </svg>
  );
}

export function Line({ scales, ...curve }: Curve & { readonly scales: Scales }): JSX.Element {
  return <Lines scales={scales} curves={[curve]} />;
}

interface MarkerProps {
  readonly scales: Scales;
  readonly x: number;
  readonly y: number;
  readonly colour: string;
  readonly hollow?: boolean;
}

/** Draws nothing where the point lies outside the plot. */
export function Marker({ scales, x, y, colour, hollow }: MarkerProps): JSX.Element | null {
  const [across, up] = [scales.x.fraction(x), scales.y.fraction(y)];
  if (!(across >= 0 && across <= 1 && up >= 0 && up <= 1)) return null;
  const style = `stroke:var(${colour});fill:var(${hollow ? '--paper' : colour})`;
  return <circle class="plot-marker" cx={percent(across)} cy={percent(1 - up)} r="3" style={style} />;
}

export interface LegendEntry {
  readonly stroke: Stroke;
  readonly label: ComponentChildren;
}

export function Legend({ entries }: { entries: readonly LegendEntry[] }): JSX.Element {
  return (
    <ul class="plot-legend">
      {entries.map(({ stroke, label }) => (
        <li>
          <svg width="26" height="8" aria-hidden="true">
            <StrokedPath path="M0,4H26" stroke={stroke} />
          </svg>
          <span>{label}</span>
        </li>
      ))}
    </ul>
  );
}
