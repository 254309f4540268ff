import { vectors } from './vectors.ts';

/** Ten times what a model may have. Not a power of two, which would make the vectors compete for cache lines. */
export const MOST_STATES = 1000;
const MOST_STAGES = 16;

/** In one buffer, so that V8 checks once in each sum that it is still there. */
const [start, point, ...slopes] = vectors(2 + MOST_STAGES, MOST_STATES);

/**
 * Room for one attempt at an explicit step, shared by all integrations since none outlasts the attempt. V8 builds
 * the address of a module's own constant into its code, which speeds up the sums, so copy these to constants.
 */
export const STAGES = {
  start,
  /** The argument of the latest stage. */
  point,
  slopes,
} as const;

/** The same memory, cut to the length that a right-hand side expects. */
export interface StageViews {
  readonly point: Float64Array;
  readonly slopes: readonly Float64Array[];
}

const viewsBySize: StageViews[] = [];

export function stageViews(size: number): StageViews {
  return (viewsBySize[size] ??= {
    point: STAGES.point.subarray(0, size),
    slopes: STAGES.slopes.map((slope) => slope.subarray(0, size)),
  });
}
