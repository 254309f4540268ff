import type { JSX } from 'preact';
import { indices } from '../../../core/numerics/matrix.ts';
import { percent } from '../../plot/marks.tsx';
import type { Entry, Panel } from './legend.ts';
import type { ScenarioPoint } from './points.ts';
import { hatchPath, heartOf, outlinePath, patchOf, type Heart, type Patch } from './shapes.ts';

/** Half a letter of a label, as a share of the width of the narrowest map. */
const HALF_LETTER = 0.0125;
/** The height of two lines of a label, as a share of the lowest map. */
const TWO_LINES = 0.14;
/** Points nearer than this share of an axis would have their numbers collide, so they share a label. */
const CROWDED = 0.04;
/** Beyond this share of an axis, a label goes on the other side of its point. */
const NEAR_EDGE = 0.9;
const SWATCH_CELLS = 6;

function Area({ patch, entry }: { patch: Patch; entry: Entry }): JSX.Element {
  const hatching = entry.hatching.map((direction) => hatchPath(patch, direction)).join('');
  return (
    <>
      <path class="regime-area" d={outlinePath(patch)} style={`fill:var(${entry.colour})`} />
      {hatching && <path class="regime-hatching" d={hatching} />}
    </>
  );
}

export function Swatch({ entry }: { entry: Entry }): JSX.Element {
  return (
    <svg width="16" height="16" viewBox={`0 0 ${SWATCH_CELLS} ${SWATCH_CELLS}`} aria-hidden="true">
      <Area patch={patchOf(SWATCH_CELLS, () => true)} entry={entry} />
    </svg>
  );
}

/** The centre of a cell, in percentages of the plot. */
export function cellPlace(size: number, cell: number): { x: string; y: string } {
  return { x: percent(((cell % size) + 0.5) / size), y: percent(1 - (Math.floor(cell / size) + 0.5) / size) };
}

/** The name on one line or two, or else the letter. */
function labelLines({ name, letter }: Entry, { room, side }: Heart, size: number): string[] {
  const words = name.split(' ');
  const longest = (lines: string[]): number => Math.max(...lines.map(({ length }) => length));
  const breaks = words
    .slice(1)
    .map((_, i) => [words.slice(0, i + 1).join(' '), words.slice(i + 1).join(' ')]);
  const layouts = [[name], ...(side >= TWO_LINES * size ? breaks : [])];
  return layouts.find((lines) => longest(lines) * HALF_LETTER * size <= room) ?? [letter];
}

function crowdedCells(size: number, points: readonly ScenarioPoint[]): Uint8Array {
  const near = (share: number): number[] =>
    indices(size).filter((place) => Math.abs(place / size - share) <= CROWDED);
  const crowded = new Uint8Array(size * size);
  for (const { across, up } of points)
    for (const row of near(up)) for (const column of near(across)) crowded[row * size + column] = 1;
  return crowded;
}

interface RegionsProps {
  readonly size: number;
  readonly panel: Panel;
  readonly entries: readonly Entry[];
  readonly points: readonly ScenarioPoint[];
}

export function Regions({ size, panel, entries, points }: RegionsProps): JSX.Element {
  // A label keeps away from the scenarios' points where it can.
  const crowded = crowdedCells(size, points);
  const regions = entries.flatMap((entry) => {
    const patch = patchOf(size, (cell) => panel.entryAt(cell) === entry);
    const heart =
      heartOf({ size, cells: patch.cells.map((own, cell) => own & ~crowded[cell]) }) ?? heartOf(patch);
    return heart ? [{ entry, patch, heart }] : [];
  });
  return (
    <>
      <svg viewBox={`0 0 ${size} ${size}`} preserveAspectRatio="none">
        {regions.map(({ patch, entry }) => (
          <Area patch={patch} entry={entry} />
        ))}
      </svg>
      {regions.map(({ entry, heart }) =>
        labelLines(entry, heart, size).map((line, i, { length }) => (
          <text
            class="regime-name"
            {...cellPlace(size, heart.cell)}
            dy={length === 1 ? '0.32em' : ['-0.25em', '0.9em'][i]}
          >
            {line}
          </text>
        )),
      )}
    </>
  );
}

export function Dot({ x, y, hollow }: { x: string; y: string; hollow: boolean }): JSX.Element {
  return <circle class={hollow ? 'regime-dot regime-hollow' : 'regime-dot'} cx={x} cy={y} r="3.5" />;
}

export function Scenarios({ points }: { points: readonly ScenarioPoint[] }): JSX.Element {
  const leaders = points.map((a) =>
    points.find((b) => Math.hypot(a.across - b.across, a.up - b.up) < CROWDED),
  );
  return (
    <>
      {points.map(({ across, up, elsewhere }) => (
        <Dot x={percent(across)} y={percent(1 - up)} hollow={elsewhere} />
      ))}
      {points.map((point) => {
        const numbers = points.filter((_, i) => leaders[i] === point).map(({ number }) => number);
        const left = point.across > NEAR_EDGE;
        return (
          numbers.length > 0 && (
            <text
              class="regime-number"
              x={percent(point.across)}
              y={percent(1 - point.up)}
              dx={left ? -7 : 7}
              dy={point.up > NEAR_EDGE ? 15 : -6}
              text-anchor={left ? 'end' : undefined}
            >
              {numbers.join(', ')}
            </text>
          )
        );
      })}
    </>
  );
}

/** Open in the middle, so that a scenario's point shows through it. */
export function Crosshair({ x, y }: { x: string; y: string }): JSX.Element {
  return (
    <svg class="regime-crosshair" x={x} y={y}>
      <path d="M-11 0h6M5 0h6M0-11v6M0 5v6" />
    </svg>
  );
}
