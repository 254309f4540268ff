import { readdirSync, readFileSync } from 'node:fs';
import { compileSystem } from '../../../src/core/model/compile-system.ts';
import { readModel } from '../../../src/core/model/read-model.ts';
import { inputsOf } from '../../../src/core/model/scenario.ts';
import type { Inputs, System } from '../../../src/core/model/system.ts';

export interface ModelFile {
  readonly parameters: Record<string, number | string>;
  readonly definitions?: Record<string, string>;
  readonly equations: Record<string, string>;
  readonly infected?: readonly string[];
  readonly newInfections?: Record<string, string>;
  readonly initial: Record<string, number>;
}

/** A compiled model with some parameters or initial values changed, ready to spread into a call. */
export function build(file: ModelFile, set: Record<string, number> = {}): [System, Inputs] {
  const model = readModel(JSON.stringify(file));
  return [compileSystem(model), inputsOf(model, { set: new Map(Object.entries(set)) })];
}

/** What SciPy gives for a reference case. */
export interface Expected {
  readonly r0: number;
  readonly continuum?: boolean;
  readonly equilibria?: { state: Record<string, number>; stability: string; leadingEigenvalue?: number }[];
  readonly elasticities?: Record<string, number>;
  readonly bifurcations?: { type: string; parameter: string; value: number }[];
  readonly tEnd: number;
  readonly end: Record<string, number>;
}

const FOLDER = new URL('../../fixtures/cases/', import.meta.url);
const readJson = <T>(file: string): T => JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8'));

export const CASES = readdirSync(FOLDER).flatMap((file) => /^(.*)\.model\.json$/.exec(file)?.[1] ?? []);
export const readCase = (name: string): ModelFile => readJson(`${name}.model.json`);
export const readExpected = (name: string): Expected => readJson(`${name}.expected.json`);

/** The largest relative error of any entry. An expected zero must be met exactly. */
export function relativeError(actual: ArrayLike<number>, expected: readonly number[]): number {
  if (actual.length !== expected.length) return Infinity;
  return Math.max(
    0,
    ...expected.map((value, i) => (actual[i] === value ? 0 : Math.abs(actual[i] / value - 1))),
  );
}
