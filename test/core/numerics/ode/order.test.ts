import { describe, expect, it } from 'vitest';
import { DORMAND_PRINCE_5 } from '../../../../src/core/numerics/ode/dormand-prince-5.ts';
import { DORMAND_PRINCE_8 } from '../../../../src/core/numerics/ode/dormand-prince-8.ts';
import { ExplicitStepper } from '../../../../src/core/numerics/ode/explicit.ts';
import { Integration } from '../../../../src/core/numerics/ode/integration.ts';
import { NODES } from '../../../../src/core/numerics/ode/radau-tableau.ts';
import { RadauStepper } from '../../../../src/core/numerics/ode/radau.ts';
import { Tolerance } from '../../../../src/core/numerics/ode/tolerance.ts';
import { polynomialAt } from '../../../../src/core/numerics/ode/trajectory.ts';
import type { Stepper } from '../../../../src/core/numerics/ode/types.ts';
import { problem } from './problems.ts';

type Method = (run: Integration) => Stepper;

const exact = (t: number): number => Math.exp(t);

/** One step of a nonlinear, time-dependent equation whose solution is eᵗ. */
function localErrors(method: Method, h: number): { end: number; dense: number } {
  const run = new Integration(problem(([x], t) => [Math.sqrt(x * Math.exp(t))], [1], h));
  run.evaluate(0, run.state, run.slope);
  method(run).attempt(0, h);
  const within = [0.2, 0.4, 0.7].map((theta) =>
    Math.abs(polynomialAt(run.polynomial, 0, theta) - exact(theta * h)),
  );
  return { end: Math.abs(run.next[0] - exact(h)), dense: Math.max(...within) };
}

// Explicit steps must be accepted to have dense output; Radau's iteration must converge fully.
const fifth: Method = (run) => new ExplicitStepper(run, new Tolerance(run, 0.1), DORMAND_PRINCE_5);
const eighth: Method = (run) => new ExplicitStepper(run, new Tolerance(run, 0.1), DORMAND_PRINCE_8);
const radau: Method = (run) => new RadauStepper(run, new Tolerance(run, 1e-14));

describe('order of convergence', () => {
  it.each([
    ['Dormand–Prince 5', 'end', 5, fifth, 0.05],
    ['Dormand–Prince 5', 'dense', 4, fifth, 0.05],
    ['Dormand–Prince 8', 'end', 8, eighth, 0.4],
    ['Dormand–Prince 8', 'dense', 7, eighth, 0.2],
    ['Radau', 'end', 9, radau, 0.8],
    ['Radau', 'dense', 5, radau, 0.2],
  ] as const)('%s, %s: order %i', (_name, where, order, method, h) => {
    const observed = Math.log2(localErrors(method, h)[where] / localErrors(method, h / 2)[where]) - 1;
    expect(observed).toBeGreaterThan(order - 0.5);
    expect(observed).toBeLessThan(order + 1);
  });

  it('has Radau nodes at the zeros of their polynomial', () => {
    expect(new Set(NODES).size).toBe(5);
    for (const x of NODES)
      expect(126 * x ** 5 - 350 * x ** 4 + 350 * x ** 3 - 150 * x ** 2 + 25 * x - 1).toBeCloseTo(0, 12);
  });
});
