import { irreducibleBlocks } from '../../numerics/blocks.ts';
import type { Reading } from '../../numerics/crossings.ts';
import { blockSpectra, byDecreasingRealPart } from '../../numerics/eigenvalues.ts';
import { largestSize, submatrix } from '../../numerics/matrix.ts';
import { TRACE } from '../stability.ts';
import type { BranchEquations } from './branch-equations.ts';

/** The real part of an eigenvalue, with its frequency. */
export interface Mode extends Reading {
  readonly frequency: number;
}

/** A real part below this share of its terms has no certain sign: rounding, and the error of the state itself. */
const UNCERTAIN = 1e-12;

/**
 * The eigenvalues along one branch, within the conserved totals. They are kept in blocks that do not change
 * along it and sorted within each, so that the k-th real part of a block is a continuous function.
 */
export class Spectrum {
  /** The states of each block: all present, or all absent. */
  readonly blocks: readonly (readonly number[])[];
  readonly #equations: BranchEquations;
  readonly #free: readonly number[];
  readonly #positions: readonly (readonly number[])[];

  /** `samples` are points of the branch; an entry that is zero at all of them is taken to be zero throughout. */
  constructor(equations: BranchEquations, samples: readonly Float64Array[]) {
    const totals = equations.totalsAt(samples[0][equations.face.length]);
    this.#equations = equations;
    this.#free = equations.dynamics.active.filter((i) => totals.every(({ pivot }) => pivot !== i));
    const links = this.#free.map(() => this.#free.map(() => 0));
    for (const point of samples) {
      this.#jacobian(point).forEach((row, a) =>
        row.forEach((entry, b) => (links[a][b] ||= Number(entry !== 0))),
      );
    }
    this.#positions = irreducibleBlocks(links);
    this.blocks = this.#positions.map((block) => block.map((a) => this.#free[a]));
  }

  #jacobian(point: Float64Array): number[][] {
    const equations = this.#equations;
    const { n } = equations.dynamics;
    const coordinate = point[equations.face.length];
    const totals = equations.totalsAt(coordinate);
    const full = equations.fieldAt(coordinate).jacobian(equations.stateOf(point));
    return this.#free.map((i) =>
      this.#free.map((j) =>
        totals.reduce(
          (entry, { pivot, weights }) => entry - full[i * n + pivot] * weights[j],
          full[i * n + j],
        ),
      ),
    );
  }

  /** For each state, the size of its terms per head, which may have cancelled in the Jacobian. */
  #turnover(point: Float64Array): Float64Array {
    const field = this.#equations.fieldAt(point[this.#equations.face.length]);
    const state = this.#equations.stateOf(point);
    const trace = TRACE * field.size;
    const gross = field.gross(state).slice();
    const traced = field.gross(state.map((value) => value || trace));
    return state.map((value, i) => (value === 0 ? (traced[i] - gross[i]) / trace : gross[i] / value) || 0);
  }

  /** For each block, its modes by decreasing real part. */
  at(point: Float64Array): Mode[][] {
    const jacobian = this.#jacobian(point);
    const turnover = this.#turnover(point);
    return this.#positions.map((positions, b) => {
      const parts = blockSpectra(submatrix(jacobian, positions));
      const terms = [...parts.map(({ norm }) => norm), ...this.blocks[b].map((i) => turnover[i])];
      const noise = UNCERTAIN * largestSize(terms);
      return parts
        .flatMap(({ values }) => values)
        .sort(byDecreasingRealPart)
        .map(({ re, im }) => ({ value: re, noise, frequency: Math.abs(im) }));
    });
  }
}
