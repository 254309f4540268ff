import fc from 'fast-check';
import { describe, it } from 'vitest';
import { holds } from '../holds.ts';
import { derivatives, residuals, routhHurwitz, settling, threshold } from './laws.ts';
import { changes, invariance } from './notation.ts';
import { designs } from './random-model.ts';

describe('on random compartmental models', () => {
  it('R0 < 1 exactly when the infected block at the disease-free state is stable', () => {
    holds(designs, 50, { below: 0.2, above: 0.4, 'near 1': 0.15 }, threshold);
  });

  it('Routh–Hurwitz agrees with the eigenvalues', () => {
    holds(designs, 30, { stable: 0.6, unstable: 0.4 }, routhHurwitz);
  });

  it('symbolic derivatives agree with finite differences', () => {
    holds(designs, 24, { 'mass action': 0.12, standard: 0.12, saturated: 0.12 }, derivatives);
  });

  it('each equilibrium has a small residual', () => {
    holds(designs, 30, { 'disease-free': 0.9, endemic: 0.35 }, residuals);
  });

  it('a trajectory that settles, settles on a listed equilibrium', () => {
    holds(designs, 16, { 'disease-free': 0.12, endemic: 0.3 }, settling);
  });

  it('results do not depend on order, names, or the units of time and population', () => {
    holds(fc.tuple(designs, changes), 20, { open: 0.4, closed: 0.15, endemic: 0.3 }, (drawn) =>
      invariance(...drawn),
    );
  });
});
