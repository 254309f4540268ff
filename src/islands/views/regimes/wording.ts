import { indices } from '../../../core/numerics/matrix.ts';
import { cellPoint, cellValue } from '../../../core/regimes/plane.ts';
import { symbolText } from '../controls.tsx';
import type { Cell, DataTable } from '../view.ts';
import { atlasOf, type Atlas, type RegimeProps } from './legend.ts';
import type { Cursor } from './Picker.tsx';
import { heartOf, patchOf } from './shapes.ts';

const MOST_LISTED = 12;

function axisNames({ outline, options: { plane } }: RegimeProps): { x: string; y: string } {
  return {
    x: symbolText(outline.controls[plane.x.parameter]),
    y: symbolText(outline.controls[plane.y.parameter]),
  };
}

export function describe(props: RegimeProps): string {
  const { t, result } = props;
  const { entries, model, printed } = atlasOf(props);
  const { length } = result.model.cells;
  const share = (includes: (cell: number) => boolean): number => {
    let count = 0;
    for (let cell = 0; cell < length; cell++) if (includes(cell)) count++;
    return (100 * count) / length;
  };
  const percentage = (value: number): string => t.number(value, { digits: value > 99 ? 4 : 2 });
  const regimes = entries
    .map((entry) => ({ name: entry.name, value: share((cell) => model.entryAt(cell) === entry) }))
    .filter(({ value }) => value > 0)
    .map(({ name, value }) => t('{name} ({share}%)', { name, share: percentage(value) }))
    .join('; ');
  const values = { ...axisNames(props), regimes };
  if (!printed) return t('The map over {x} and {y} divides into: {regimes}.', values);
  return t(
    'The map over {x} and {y} divides into: {regimes}. The printed thresholds give the same on {share}% of it.',
    {
      ...values,
      share: percentage(share((cell) => model.entryAt(cell) === printed.entryAt(cell))),
    },
  );
}

/** Every cell, and for the page one from the middle of each region that the two maps cut out. */
export function table(props: RegimeProps): DataTable {
  const { plane } = props.options;
  const { size } = plane;
  const { entries, model, printed } = atlasOf(props);
  const panels = printed ? [model, printed] : [model];
  const [across, up] = [plane.x, plane.y].map((axis) =>
    indices(size).map((place) => cellValue(axis, size, place)),
  );
  const rows: Cell[][] = [];
  const keys: number[] = [];
  for (let cell = 0; cell < size * size; cell++) {
    const row: Cell[] = [across[cell % size], up[Math.floor(cell / size)]];
    let key = 0;
    for (const { entryAt } of panels) {
      row.push(entryAt(cell).name);
      key = key * entries.length + entries.indexOf(entryAt(cell));
    }
    rows.push(row);
    keys.push(key);
  }
  const { x, y } = axisNames(props);
  return {
    columns: [x, y, ...panels.map(({ title }) => title)],
    rows,
    excerpt: [...new Set(keys)].slice(0, MOST_LISTED).flatMap((key) => {
      const heart = heartOf(patchOf(size, (cell) => keys[cell] === key));
      return heart ? [rows[heart.cell]] : [];
    }),
  };
}

export function readOut(props: RegimeProps, { model, printed }: Atlas, { cell, scenario }: Cursor): string {
  const { t, options } = props;
  if (scenario)
    return t('{scenario}: select it to load all its values.', { scenario: scenario.preset.label });
  const [across, up] = cellPoint(options.plane, cell).map((value) => t.number(value));
  const values = { ...axisNames(props), across, up, regime: model.entryAt(cell).name };
  if (!printed) return t('{x} = {across}, {y} = {up}. {regime}.', values);
  return t('{x} = {across}, {y} = {up}. Model: {regime}. Printed thresholds: {predicted}.', {
    ...values,
    predicted: printed.entryAt(cell).name,
  });
}
