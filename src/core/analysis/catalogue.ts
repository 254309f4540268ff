import type { Dynamics } from './dynamics.ts';
import type { Root } from './newton.ts';
import { isEquilibrium } from './refine.ts';

export interface Entry extends Root {
  readonly face: readonly number[];
  /** Two equilibria merge here, so one eigenvalue is zero. */
  readonly fold: boolean;
}

/** Roots nearer than this, relatively, are one, however well conditioned they seem. */
const SAME_ROOT = 1e-9;

export function isWithin(face: readonly number[], larger: readonly number[]): boolean {
  return face.every((i) => larger.includes(i));
}

/** The distinct equilibria found so far, each checked against the full equations. */
export class Catalogue {
  readonly entries: Entry[] = [];
  /** The faces that hold a continuum of equilibria. */
  readonly continua: (readonly number[])[] = [];
  readonly #dynamics: Dynamics;

  constructor(dynamics: Dynamics) {
    this.#dynamics = dynamics;
  }

  has({ state, uncertainty }: Root): boolean {
    const face = this.#dynamics.support(state);
    return this.on(face).some((entry) => {
      const tolerance = SAME_ROOT + uncertainty + entry.uncertainty;
      return face.every((i) => Math.abs(state[i] - entry.state[i]) <= tolerance * state[i]);
    });
  }

  add(root: Root, fold = false): void {
    if (this.has(root) || !isEquilibrium(this.#dynamics, root.state)) return;
    this.entries.push({ ...root, face: this.#dynamics.support(root.state), fold });
  }

  on(face: readonly number[]): Entry[] {
    return this.entries.filter((entry) => entry.face.length === face.length && isWithin(entry.face, face));
  }
}
