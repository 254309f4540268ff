import * as summary from '../calculator/summary-job.ts';
import type { Job } from './engine.ts';

type Loader<Loaded = Job<unknown, never>> = () => Promise<{ job: Loaded }>;

/** Checks that a module exports a job, and keeps that job's own type. */
function lazy<Loaded extends Job<unknown, never>>(load: Loader<Loaded>): Loader<Loaded> {
  return load;
}

/** Every job. All but the summary are fetched when first asked for. The page imports only the types. */
export const JOBS = {
  summary: lazy(() => Promise.resolve(summary)),
  bifurcation: lazy(() => import('../views/bifurcation/job.ts')),
  regimes: lazy(() => import('../views/regimes/job.ts')),
  eigenvalues: lazy(() => import('../views/eigenvalues/job.ts')),
  generation: lazy(() => import('../views/generation/job.ts')),
  sensitivity: lazy(() => import('../views/sensitivity/job.ts')),
  trajectory: lazy(() => import('../views/trajectory/job.ts')),
  phase: lazy(() => import('../views/phase/job.ts')),
};

export type JobName = keyof typeof JOBS;
export type JobLoaders = Record<JobName, Loader>;

type JobOf<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>['job'];
export type OptionsOf<Name extends JobName> = Parameters<JobOf<Name>>[2];
export type ResultOf<Name extends JobName> =
  ReturnType<JobOf<Name>> extends Generator<unknown, infer Result> ? Result : never;
