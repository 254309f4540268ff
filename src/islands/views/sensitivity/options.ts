import { InputError } from '../../../core/errors.ts';
import { message } from '../../../core/message.ts';
import type { Interval } from '../../../core/model/model.ts';
import { diseaseNames, parametersOf } from '../../calculator/outline.ts';
import { readEntry } from '../../calculator/read-entry.ts';
import { widened } from '../../calculator/slider.ts';
import { tidy } from '../../plot/scale.ts';
import { oneOf, type Limits, type ParameterReader } from '../parameters.ts';
import type { ViewContext } from '../view.ts';

export interface Options {
  /** Absent for the model's R0. */
  readonly disease?: string;
  readonly method: 'both' | 'elasticities' | 'correlations';
  readonly ranges: 'near' | 'sliders';
  /** In per cent of each value. */
  readonly spread: number;
  readonly draws: number;
  readonly seed: number;
}

export const SPREAD: Limits = { domain: { low: 0.01, high: 100 } };
export const DRAWS: Limits = { domain: { low: 20, high: 10_000 } };
export const SEED: Limits = { domain: { low: 0, high: 999_999_999 } };

export function whole(value: number): number {
  if (!Number.isInteger(value)) throw new InputError(message('Enter a whole number.'));
  return value;
}

export function readOptions(given: ParameterReader, { outline }: ViewContext): Options {
  const ids = diseaseNames(outline);
  return {
    disease: given.custom('disease', undefined, (text) => oneOf(text, ids)),
    method: given.choice('method', ['both', 'elasticities', 'correlations']),
    ranges: given.choice('ranges', ['near', 'sliders']),
    spread: given.number('spread', 25, SPREAD),
    draws: given.custom('draws', 500, (text) => whole(readEntry(text, DRAWS))),
    seed: given.custom('seed', 1, (text) => whole(readEntry(text, SEED))),
  };
}

export function sampledRanges({ ranges, spread }: Options, { outline, run }: ViewContext): Interval[] {
  return parametersOf(outline).map(({ range, domain: { low = -Infinity, high = Infinity } }, i) => {
    const value = run.inputs.parameters[i];
    if (ranges === 'sliders') return widened(range, value);
    const reach = (Math.abs(value) * spread) / 100;
    return [Math.max(low, tidy(value - reach)), Math.min(high, tidy(value + reach))];
  });
}
