import { job as summary } from '../calculator/summary-job.ts';
import { job as bifurcation } from '../views/bifurcation/job.ts';
import { job as eigenvalues } from '../views/eigenvalues/job.ts';
import { job as generation } from '../views/generation/job.ts';
import { job as phase } from '../views/phase/job.ts';
import { job as regimes } from '../views/regimes/job.ts';
import { job as sensitivity } from '../views/sensitivity/job.ts';
import { job as trajectory } from '../views/trajectory/job.ts';
import type { Job } from './engine.ts';

/** Every job. The page imports only the types. */
export const JOBS = {
  summary,
  trajectory,
  phase,
  eigenvalues,
  generation,
  bifurcation,
  regimes,
  sensitivity,
};

export type JobName = keyof typeof JOBS;
export type Jobs = Record<JobName, Job<unknown, never>>;

export type OptionsOf<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[2];
export type ResultOf<Name extends JobName> =
  ReturnType<(typeof JOBS)[Name]> extends Generator<unknown, infer Result> ? Result : never;
