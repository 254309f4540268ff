import type { Place } from '../errors.ts';
import type { Expression } from '../expression/tree.ts';
import type { NumberStyle } from '../format-number.ts';
import type { Localised } from '../localised.ts';
import type { Definition, Interval, Model } from '../model/model.ts';
import type { PrintedNumber } from './printed-number.ts';

/** Under which inputs, and at which state, an expression is read. */
export interface Setting {
  readonly scenario?: string;
  readonly variant?: string;
  /** A point's name. Without one, states stand for their disease-free values. */
  readonly at?: string;
  /** Parameters and initial values, each as a formula in the values that the parameters had before. */
  readonly set: ReadonlyMap<string, Expression>;
}

export type Point = {
  readonly name: string;
  readonly tex: string;
  readonly label?: Localised;
  readonly place: Place;
} & (
  | { readonly kind: 'diseaseFree' | 'endemic' | 'initial' | 'limit' }
  | {
      readonly kind: 'found';
      readonly present: readonly string[];
      /** Its place, smallest first, where there are exactly so many. Without it, the stable one is meant. */
      readonly rank?: { readonly index: number; readonly among: number };
    }
  | {
      readonly kind: 'formula';
      /** A state that is neither here nor free is zero. */
      readonly state: ReadonlyMap<string, Expression>;
      /** States that are drawn at random; their own equations are not required to vanish. */
      readonly free: readonly string[];
      /** Whether the formulas are checked to be an equilibrium. */
      readonly equilibrium: boolean;
      readonly variant?: string;
    }
);

/** "Under `given`, `hypothesis` implies `conclusion`", and the other way too with `converse`. */
export interface Implication {
  readonly given?: Expression;
  readonly hypothesis?: Expression;
  readonly conclusion: Expression;
  readonly converse: boolean;
}

export interface Tolerance {
  readonly absolute: number;
  readonly relative: number;
  readonly reason: Localised;
}

export interface NumbersAssertion {
  readonly kind: 'numbers';
  readonly quantity: Expression;
  /** Rows of numbers; a single number or a list is one row. */
  readonly printed: readonly (readonly PrintedNumber[])[];
  readonly tolerance?: Tolerance;
  /** An equality, such as "R0 = 1", and not a rounded value. */
  readonly exact: boolean;
}

export interface FormulaAssertion {
  readonly kind: 'formula';
  readonly quantity: Expression;
  readonly formula: Expression;
  readonly corrected?: Expression;
  /** Symbols that the author of the claim knows the paper leaves undefined. */
  readonly undefinedSymbols: readonly string[];
}

export interface StatementAssertion {
  readonly kind: 'statement';
  readonly holds: Expression;
  readonly corrected?: Expression;
}

export interface TheoremAssertion extends Implication {
  readonly kind: 'theorem';
  readonly corrected?: Implication;
  /** Parameter values to try first. */
  readonly examples: readonly ReadonlyMap<string, number>[];
}

export type Assertion =
  | NumbersAssertion
  | FormulaAssertion
  | StatementAssertion
  | TheoremAssertion
  | { readonly kind: 'unchecked'; readonly reason: Localised };

/** A change that can be run, and under which the printed result is obtained. */
export interface Cause {
  readonly summary: Localised;
  readonly setting: Setting;
  readonly quantity?: Expression;
  /** Keys of cells that it does not account for. */
  readonly except: readonly string[];
  readonly place: Place;
}

export interface Claim {
  readonly id: string;
  readonly place: Place;
  /** Where the paper prints it, by the paper's own numbering. */
  readonly where?: Localised;
  /** What it says, in the annotator's words. */
  readonly about?: Localised;
  readonly note?: Localised;
  /** The paper's name for the quantity, in TeX. */
  readonly tex?: string;
  readonly setting: Setting;
  readonly assertion: Assertion;
  /** Quantities to report beside the verdict. */
  readonly show: readonly Expression[];
  /** Parameters that keep their stated values while others are drawn at random. */
  readonly fixed: readonly string[];
  /** Where to draw parameters from, in place of the default. */
  readonly ranges: ReadonlyMap<string, Interval>;
  readonly cause?: Cause;
  readonly changesConclusion: boolean;
  /** The difference may be damage in the annotator's copy of the text. */
  readonly possibleDamage: boolean;
  /** The calculator shows this printed formula beside the model's reproduction number. */
  readonly live: boolean;
}

/** A number that prose asks for by name. */
export interface NamedValue {
  readonly name: string;
  readonly place: Place;
  readonly quantity: Expression;
  readonly setting: Setting;
  readonly style: NumberStyle;
}

interface Written {
  readonly name: string;
  readonly text: string;
  readonly place: Place;
}

/** A state of the calculator as an author writes it. The site, which knows the views, checks it. */
export interface Demonstration {
  readonly place: Place;
  /** The view, scenario, variant and end time, and the view's own parameters. */
  readonly choices: readonly Written[];
  /** Parameters and initial values. */
  readonly set: readonly Written[];
}

export interface Finding {
  readonly id: string;
  readonly place: Place;
  readonly title: Localised;
  readonly summary: Localised;
  /** All reproduced or equivalent where `holds`; otherwise none is reproduced. */
  readonly claims: readonly string[];
  readonly holds: boolean;
  /** The recurring mistakes of which it is an instance. */
  readonly patterns: readonly string[];
  readonly show?: Demonstration;
}

/** A question for students. Its answer is the named value that has its id. */
export interface Exercise {
  readonly id: string;
  readonly place: Place;
  readonly question: Localised;
  readonly hint: Localised;
  readonly solution: Localised;
}

export interface Citation {
  readonly title: string;
  /** The language of the title, such as `id`. */
  readonly language?: string;
  /** The English title that the paper itself prints. */
  readonly englishTitle?: string;
  readonly translatedTitle?: string;
  readonly authors: readonly string[];
  readonly affiliation?: string;
  readonly journal?: string;
  readonly year?: string;
  readonly url?: string;
}

/** All that a paper prints, and all that its annotation adds, about one model. */
export interface ClaimSet {
  readonly model: Model;
  readonly citation?: Citation;
  /** Abbreviations that claims may use. Each comes after those that it uses. */
  readonly terms: readonly Definition[];
  /** The built-in points, then the author's. */
  readonly points: ReadonlyMap<string, Point>;
  readonly claims: readonly Claim[];
  /** The annotation's own statements. Each must be reproduced. */
  readonly derivations: readonly Claim[];
  readonly values: readonly NamedValue[];
  readonly exercises: readonly Exercise[];
  /** The most consequential first. */
  readonly findings: readonly Finding[];
}
