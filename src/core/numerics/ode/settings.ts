import { InputError } from '../../errors.ts';
import { message } from '../../message.ts';
import { MOST_STATES } from './stages.ts';
import type { OdeProblem, SolveOptions } from './types.ts';

/** Leaves room for the errors of thousands of steps to add up and stay well within 1e-6. */
const DEFAULT_RELATIVE_TOLERANCE = 1e-10;
/** Rounding swamps a tighter tolerance, so one is raised to this. */
const TIGHTEST_RELATIVE_TOLERANCE = 1e-14;
/** About a second of work and some tens of megabytes of dense output. */
const DEFAULT_MAX_STEPS = 100_000;
/** No method leaves more than half a step between stages, so a pulse of 1/200 of the span meets one. */
const TIME_DEPENDENT_STEPS = 128;

export interface Settings {
  readonly from: number;
  readonly relativeTolerance: number;
  readonly maxSteps: number;
  readonly maxStep: number;
}

/** Fills in the defaults and refuses what makes no sense. */
export function settingsFor(problem: OdeProblem, options: SolveOptions): Settings {
  const { from = 0, until, initial } = problem;
  if (!(until >= from && Number.isFinite(until - from)))
    throw new InputError(
      message('Cannot integrate from t = {from} to {until}. Give finite times, the earlier first.', {
        from,
        until,
      }),
    );
  if (initial.length === 0)
    throw new InputError(message('There is nothing to integrate. Give at least one state.'));
  if (initial.length > MOST_STATES)
    throw new InputError(message('At most {most} states can be integrated.', { most: MOST_STATES }));
  const {
    relativeTolerance = DEFAULT_RELATIVE_TOLERANCE,
    absoluteTolerance = 0,
    maxSteps = DEFAULT_MAX_STEPS,
  } = options;
  if (!(relativeTolerance > 0 && relativeTolerance < 1))
    throw new InputError(message('The relative tolerance must lie between 0 and 1.'));
  const shared = typeof absoluteTolerance === 'number';
  const absolute = shared ? [absoluteTolerance] : Array.from(absoluteTolerance);
  if (
    !(shared || absolute.length === initial.length) ||
    !absolute.every((value) => value >= 0 && value < Infinity)
  )
    throw new InputError(
      message('Give one absolute tolerance, or one for each state, finite and not negative.'),
    );
  if (!(maxSteps >= 1 && (options.maxStep ?? 1) > 0))
    throw new InputError(message('The limits on the number and the size of steps must be positive.'));
  return {
    from,
    relativeTolerance: Math.max(relativeTolerance, TIGHTEST_RELATIVE_TOLERANCE),
    maxSteps,
    maxStep: options.maxStep ?? (problem.timeDependent ? (until - from) / TIME_DEPENDENT_STEPS : Infinity),
  };
}
