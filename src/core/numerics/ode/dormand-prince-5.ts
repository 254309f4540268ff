import type { ExplicitMethod } from './explicit.ts';
import { STAGES } from './stages.ts';
import { TERMS } from './trajectory.ts';

const { start: x, point: y } = STAGES;
const [k0, k1, k2, k3, k4, k5, k6] = STAGES.slopes;

/** Dormand–Prince 5(4), with dense output of order 4. The coefficients are as tabulated in SciPy. */
// prettier-ignore
export const DORMAND_PRINCE_5: ExplicitMethod = {
  errorOrder: 5,
  stages: 6,
  denseStages: 0,

  step({ size: n, state, slope, next, rhs, parameters }, { point, slopes }, t, h) {
    for (let i = 0; i < n; i++) {
      x[i] = state[i];
      k0[i] = slope[i];
      y[i] = x[i] + h * ((1 / 5) * k0[i]);
    }
    rhs(t + (1 / 5) * h, point, parameters, slopes[1]);
    for (let i = 0; i < n; i++)
      y[i] = x[i] + h * ((3 / 40) * k0[i] + (9 / 40) * k1[i]);
    rhs(t + (3 / 10) * h, point, parameters, slopes[2]);
    for (let i = 0; i < n; i++)
      y[i] = x[i] + h * ((44 / 45) * k0[i] - (56 / 15) * k1[i] + (32 / 9) * k2[i]);
    rhs(t + (4 / 5) * h, point, parameters, slopes[3]);
    for (let i = 0; i < n; i++)
      y[i] = x[i] + h * ((19372 / 6561) * k0[i] - (25360 / 2187) * k1[i] + (64448 / 6561) * k2[i]
        - (212 / 729) * k3[i]);
    rhs(t + (8 / 9) * h, point, parameters, slopes[4]);
    for (let i = 0; i < n; i++)
      y[i] = x[i] + h * ((9017 / 3168) * k0[i] - (355 / 33) * k1[i] + (46732 / 5247) * k2[i]
        + (49 / 176) * k3[i] - (5103 / 18656) * k4[i]);
    rhs(t + h, point, parameters, slopes[5]);
    for (let i = 0; i < n; i++)
      next[i] = x[i] + h * ((35 / 384) * k0[i] + (500 / 1113) * k2[i] + (125 / 192) * k3[i]
        - (2187 / 6784) * k4[i] + (11 / 84) * k5[i]);
    rhs(t + h, next, parameters, slopes[6]);
  },

  error(weights, h) {
    let total = 0;
    for (let i = 0; i < weights.length; i++) {
      const error = h * weights[i] * (-(71 / 57600) * k0[i] + (71 / 16695) * k2[i] - (71 / 1920) * k3[i]
        + (17253 / 339200) * k4[i] - (22 / 525) * k5[i] + (1 / 40) * k6[i]);
      total += error * error;
    }
    return Math.sqrt(total / weights.length);
  },

  interpolate({ size: n, polynomial }, _views, _t, h) {
    for (let i = 0; i < n; i++) {
      polynomial[i * TERMS + 4] = h * (-(12715105075 / 11282082432) * k0[i]
        + (87487479700 / 32700410799) * k2[i] - (10690763975 / 1880347072) * k3[i]
        + (701980252875 / 199316789632) * k4[i] - (1453857185 / 822651844) * k5[i]
        + (69997945 / 29380423) * k6[i]);
      for (let term = 5; term < TERMS; term++) polynomial[i * TERMS + term] = 0;
    }
  },
};
