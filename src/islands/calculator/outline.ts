import type { Interval, Origin } from '../../core/model/model.ts';
import type { Complex } from '../../core/numerics/complex.ts';

export interface Named {
  readonly name: string;
  readonly letter: string;
  readonly subscript?: string;
  readonly label?: string;
  readonly unit?: string;
}

export interface Choice {
  readonly id: string;
  readonly label: string;
}

/** One number that the reader can set. */
export interface Control extends Named {
  readonly kind: 'parameter' | 'initial' | 'until';
  /** What the slider covers until a typed value widens it. */
  readonly range: Interval;
  /** What can be typed at all. A missing end is unbounded. */
  readonly domain: { readonly low?: number; readonly high?: number };
  readonly positive?: boolean;
}

export interface Preset extends Choice {
  readonly origin: Origin;
  readonly initialOrigin: Origin;
  readonly variant?: string;
  /** In the order of the controls. */
  readonly values: readonly number[];
  /** For each parameter, the fraction that its author wrote, such as `1/21`, or else nothing. */
  readonly fractions: readonly string[];
  /** Further initial states, each in the order of the states. */
  readonly otherStarts: readonly (readonly number[])[];
}

/** The names that results are shown under. */
export interface Labels {
  readonly states: readonly Named[];
  readonly diseases: readonly Choice[];
  readonly timeUnit?: string;
}

/** A printed formula for a reproduction number. */
export interface Formula {
  readonly disease?: string;
  /** Where it is printed, such as an equation number. */
  readonly where?: string;
}

/** Eigenvalues as a paper prints them, for a preset's own values. They may be only some of the spectrum. */
export interface PrintedSpectrum {
  readonly preset: string;
  readonly variant?: string;
  /** Where they are claimed, in the order of the states. */
  readonly state: readonly number[];
  readonly values: readonly Complex[];
  readonly where?: string;
}

/** All that the page needs to know of a model, as plain data in one language. */
export interface Outline extends Labels {
  /** The parameters, then the initial values, then the end time. */
  readonly controls: readonly Control[];
  /** Never empty: a model with no scenarios has its own values, under the id ''. */
  readonly presets: readonly Preset[];
  readonly variants: readonly Choice[];
  readonly variantLabel?: string;
  /** In the order of the engine's formulas. */
  readonly formulas: readonly Formula[];
  readonly spectra: readonly PrintedSpectrum[];
  /** The parameters that new infections are proportional to: the ones that a view varies by default. */
  readonly transmission: readonly string[];
}

export function parametersOf({ controls }: Outline): Control[] {
  return controls.filter(({ kind }) => kind === 'parameter');
}

export function parameterNames(outline: Outline): string[] {
  return parametersOf(outline).map(({ name }) => name);
}

/** What a link may call a disease. One that the model does not name goes by the name of its first state. */
export function diseaseNames({ diseases, states }: Labels): string[] {
  return diseases.length > 0 ? diseases.map(({ id }) => id) : states.map(({ name }) => name);
}
