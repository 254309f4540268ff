import type { Bifurcation, BranchPoint } from '../../../core/analysis/bifurcation/types.ts';
import type { Translator } from '../../../i18n/translator.ts';
import { diseaseLabel, stabilityWord } from '../../results/wording.ts';
import { symbolText } from '../controls.tsx';
import type { Cell, DataTable, FigureProps } from '../view.ts';
import type { Sweeping, Threshold } from './job.ts';
import type { Options } from './options.ts';

export type Props = FigureProps<Options, Sweeping>;

/** A printed threshold within this share of a transcritical point is that point. */
const SAME_THRESHOLD = 1e-7;
/** Enough to tell the ends of a narrow window apart. */
export const PRECISE = { digits: 7 };

export function kindName(
  t: Translator,
  { type, direction }: Pick<Bifurcation, 'type' | 'direction'>,
): string {
  if (type === 'fold') return t('fold');
  if (type === 'hopf') return t('Hopf');
  if (direction === undefined) return t('transcritical');
  return direction === 'forward' ? t('forward transcritical') : t('backward transcritical');
}

/** The vertical quantity. A model that names no infected states shows the total of them all. */
export function quantityOf({ t, outline, options, result }: Props): {
  name: string;
  state?: number;
  of: (point: BranchPoint) => number;
} {
  const index = outline.states.findIndex(({ name }) => name === options.y);
  if (index >= 0)
    return { name: symbolText(outline.states[index]), state: index, of: ({ state }) => state[index] };
  const summed = result.infected.length > 0 ? result.infected : [...outline.states.keys()];
  return {
    name: result.infected.length > 0 ? t('Total infected') : t('Total of all states'),
    of: ({ state }) => summed.reduce((sum, i) => sum + state[i], 0),
  };
}

export function isTrueThreshold({ bifurcations }: Sweeping, { value }: Threshold): boolean {
  return bifurcations.some(
    (point) =>
      point.type === 'transcritical' && Math.abs(point.value - value) <= SAME_THRESHOLD * Math.abs(value),
  );
}

export function thresholdName({ t, outline }: Props, { formula }: Threshold): string {
  const { disease, where } = outline.formulas[formula];
  const siblings = outline.formulas.filter((other) => other.disease === disease);
  const which =
    siblings.length > 1 ? where : outline.formulas.length > 1 && disease && diseaseLabel(outline, disease);
  return which ? t('printed R₀ = 1 ({which})', { which }) : t('printed R₀ = 1');
}

export function describe(props: Props): string {
  const { t, outline, options, result } = props;
  const values = {
    name: symbolText(outline.controls[options.parameter]),
    low: t.number(options.range[0]),
    high: t.number(options.range[1]),
  };
  const at = (what: string, value: number): string =>
    t('{what} at {value}', { what, value: t.number(value, PRECISE) });
  const points = t.list(result.bifurcations.map((point) => at(kindName(t, point), point.value)));
  const printed = t.list((result.thresholds ?? []).map((one) => at(thresholdName(props, one), one.value)));
  const found = points
    ? t('Bifurcations as {name} runs from {low} to {high}: {points}.', { ...values, points })
    : t('No bifurcation was found as {name} runs from {low} to {high}.', values);
  return printed ? t('{found} For comparison: {printed}.', { found, printed }) : found;
}

export function table(props: Props): DataTable {
  const { t, outline, options, result } = props;
  const quantity = quantityOf(props);
  const special: Cell[][] = [
    ...result.bifurcations.map((point) => [kindName(t, point), point.value, quantity.of(point)]),
    ...(result.thresholds ?? []).map((threshold) => [thresholdName(props, threshold), threshold.value, null]),
  ];
  const along = (pick: (points: readonly BranchPoint[]) => readonly BranchPoint[]): Cell[][] =>
    result.arcs.flatMap(({ stability, points }, k) => {
      const name = t('arc {number}, {stability}', { number: k + 1, stability: stabilityWord(t, stability) });
      return pick(points).map((point) => [name, point.value, quantity.of(point)]);
    });
  const middle = (points: readonly BranchPoint[]): BranchPoint[] => {
    const halfway = (points[0].value + points[points.length - 1].value) / 2;
    return [points.reduce((a, b) => (Math.abs(b.value - halfway) < Math.abs(a.value - halfway) ? b : a))];
  };
  return {
    columns: [t('Point'), symbolText(outline.controls[options.parameter]), quantity.name],
    rows: [...special, ...along((points) => points)],
    excerpt: [...special, ...along(middle)],
  };
}
