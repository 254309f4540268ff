import { NotComputable } from '../../errors.ts';
import { message } from '../../message.ts';
import { largestSize } from '../matrix.ts';
import { DORMAND_PRINCE_5 } from './dormand-prince-5.ts';
import { DORMAND_PRINCE_8 } from './dormand-prince-8.ts';
import { ExplicitStepper } from './explicit.ts';
import { Integration } from './integration.ts';
import { RadauStepper } from './radau.ts';
import { settingsFor } from './settings.ts';
import { StepControl } from './step-control.ts';
import { StiffnessSwitch } from './switching.ts';
import { Tolerance } from './tolerance.ts';
import { Trajectory } from './trajectory.ts';
import type { OdeProblem, Solution, SolveOptions, Stepper } from './types.ts';

export type { OdeFunction, OdeProblem, Solution, SolveOptions, Statistics } from './types.ts';

/** Below this tolerance the eighth-order method needs fewer evaluations. */
const EIGHTH_ORDER_TOLERANCE = 1e-5;
/** The last step may be stretched by this factor rather than leave a sliver. */
const LAST_STEP_STRETCH = 1.01;
/** Rounding noise is looked for after this many rejections in a row, and once in this many attempts. */
const SUSPICIOUS_REJECTIONS = 2;
const NOISE_CHECK_INTERVAL = 64;

/** Integrates x′ = rhs(t, x). Throws `NotComputable`, with the cause and the time, when it cannot. */
export function solve(problem: OdeProblem, options: SolveOptions = {}): Solution {
  const { from, relativeTolerance, maxSteps, maxStep } = settingsFor(problem, options);
  const { until, stops = [] } = problem;
  const { method = 'auto', stopWhen } = options;
  const run = new Integration(problem);
  const { statistics } = run;
  run.evaluate(from, run.state, run.slope);
  if (!Number.isFinite(largestSize(run.state) + largestSize(run.slope)))
    throw new NotComputable(
      message(
        'The state or its rate of change is not finite at the start, t = {time}. Look for a division by zero.',
        { time: from },
      ),
    );

  const trajectory = new Trajectory(from, run.state, statistics);
  const tolerance = new Tolerance(run, relativeTolerance, options.absoluteTolerance);
  const control = new StepControl(run, from, until - from, maxStep);
  const explicit = new ExplicitStepper(
    run,
    tolerance,
    relativeTolerance < EIGHTH_ORDER_TOLERANCE ? DORMAND_PRINCE_8 : DORMAND_PRINCE_5,
  );
  let radau: Stepper | undefined;
  const switching = new StiffnessSwitch(maxStep);
  switching.stiff = method === 'stiff';

  for (let t = from, attempts = 1, next = 0; t < until; attempts++) {
    if (attempts > maxSteps)
      throw new NotComputable(
        message(
          'The integration took {steps} steps and reached only t = {time}. Shorten the span, or smooth any switch in the equations that flips back and forth.',
          { steps: maxSteps, time: t },
        ),
      );
    if (switching.stiff) statistics.stiffSince ??= t;
    const stepper: Stepper = switching.stiff ? (radau ??= new RadauStepper(run, tolerance)) : explicit;
    while (next < stops.length && stops[next] <= t) next++;
    const goal = next < stops.length ? Math.min(stops[next], until) : until;
    const end = t + LAST_STEP_STRETCH * control.step >= goal && goal - t <= maxStep ? goal : t + control.step;
    const h = end - t;
    if (
      tolerance.noisy ||
      control.rejections === SUSPICIOUS_REJECTIONS ||
      attempts % NOISE_CHECK_INTERVAL === 0
    )
      tolerance.measureNoise(t, h);

    const error = h > 0 ? stepper.attempt(t, h) : NaN;
    if (!(error <= 1)) {
      statistics.rejected++;
      control.reject(t, Math.min(h, control.step), error, stepper.errorOrder);
      continue;
    }
    t = end;
    if (method === 'auto') switching.observe(h, stepper.fastestRate(), until - t);
    if (!switching.stiff && stepper === radau) tolerance.damping.fill(0);
    trajectory.append(t, run.polynomial);
    run.advance(t);
    if (stopWhen?.(t, run.state)) break;
    control.accept(t, h, error, stepper.errorOrder);
  }
  return trajectory;
}
