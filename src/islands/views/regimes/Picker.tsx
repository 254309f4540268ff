import type { JSX, TargetedMouseEvent } from 'preact';
import { cellPlace } from './marks.tsx';
import type { ScenarioPoint } from './points.ts';

/** What the reader is pointing at. */
export interface Cursor {
  readonly cell: number;
  readonly scenario?: ScenarioPoint;
}

interface Props {
  readonly label: string;
  readonly size: number;
  readonly points: readonly ScenarioPoint[];
  /** Where the arrow keys start from. */
  readonly home: number;
  readonly cursor?: Cursor;
  readonly onMove: (cursor?: Cursor) => void;
  readonly onPick: (cursor: Cursor) => void;
}

const ARROWS = new Map([
  ['ArrowLeft', [-1, 0]],
  ['ArrowRight', [1, 0]],
  ['ArrowDown', [0, -1]],
  ['ArrowUp', [0, 1]],
]);
const LONG_STEP = 10;
/** In pixels: a pointer this near a scenario means the scenario. */
const REACH = 8;

/** The nearest cell to a column and a row that may be fractions, or off the map. */
export function cellNear(size: number, column: number, row: number): number {
  const within = (place: number): number => Math.max(0, Math.min(size - 1, Math.floor(place) || 0));
  return within(row) * size + within(column);
}

/** Lies over a map and takes the pointer and the keys. */
export function Picker({ label, size, points, home, cursor, onMove, onPick }: Props): JSX.Element {
  const under = (event: TargetedMouseEvent<HTMLElement>): Cursor => {
    const { left, bottom, width, height } = event.currentTarget.getBoundingClientRect();
    const [x, y] = [event.clientX - left, bottom - event.clientY];
    const distance = ({ across, up }: ScenarioPoint): number =>
      Math.hypot(across * width - x, up * height - y);
    return {
      cell: cellNear(size, (size * x) / width, (size * y) / height),
      scenario: points
        .filter((point) => distance(point) <= REACH)
        .sort((a, b) => distance(a) - distance(b))
        .at(0),
    };
  };
  const press = (event: KeyboardEvent): void => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const cell = cursor?.cell ?? home;
    const arrow = ARROWS.get(event.key)?.map((step) => step * (event.shiftKey ? LONG_STEP : 1));
    if (arrow) onMove({ cell: cellNear(size, (cell % size) + arrow[0], Math.floor(cell / size) + arrow[1]) });
    else if (event.key === 'Enter' || event.key === ' ') onPick(cursor ?? { cell });
    else return;
    event.preventDefault();
  };
  const place = cursor && !cursor.scenario && cellPlace(size, cursor.cell);
  return (
    <div
      class="regime-picker"
      role="application"
      aria-label={label}
      tabIndex={0}
      onPointerMove={(event) => onMove(under(event))}
      onPointerLeave={() => onMove()}
      onClick={(event) => {
        onMove(under(event));
        onPick(under(event));
      }}
      onKeyDown={press}
      onFocus={() => onMove(cursor ?? { cell: home })}
      onBlur={() => onMove()}
    >
      {place && <span style={{ left: place.x, top: place.y }} />}
    </div>
  );
}
