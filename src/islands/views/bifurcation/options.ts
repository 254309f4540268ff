import type { Interval } from '../../../core/model/model.ts';
import { parameterNames } from '../../calculator/outline.ts';
import type { ParameterReader } from '../parameters.ts';
import type { ViewContext } from '../view.ts';

/** Stands for the total of the infected states. No state can have a name with a hyphen. */
export const ALL_INFECTED = 'all-infected';

export interface Options {
  /** An index into the parameters, and so into the controls. */
  readonly parameter: number;
  readonly range: Interval;
  readonly y: string;
  readonly log: boolean;
}

export function readOptions(given: ParameterReader, { outline, run }: ViewContext): Options {
  const names = parameterNames(outline);
  const parameter = Math.max(0, names.indexOf(given.choice('x', names, outline.transmission.at(0))));
  const control = outline.controls[parameter];
  const current = run.inputs.parameters.at(parameter) ?? 0;
  const covering: Interval = [Math.min(control.range[0], current), Math.max(control.range[1], current)];
  // The ends themselves are never evaluated, so a positive parameter's range may start at 0.
  const range = given.range('range', covering, { domain: control.domain });
  const y = given.choice('y', [ALL_INFECTED, ...outline.states.map(({ name }) => name)]);
  return { parameter, range, y, log: given.flag('log') };
}
