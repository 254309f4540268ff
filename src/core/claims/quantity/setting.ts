import type { Model } from '../../model/model.ts';
import type { ClaimSet, Setting } from '../claim.ts';
import { pointNamed } from './function.ts';
import { Scope } from './scope.ts';
import { Situation, type Choice } from './situation.ts';

/** Random inputs to lay over the stated ones. */
export type Draw = Pick<Choice, 'set' | 'freeState'>;

const stated = new WeakMap<Model, Map<string, Situation>>();

/** Most claims share a scenario, and so its equilibria and trajectories. */
function statedSituation(model: Model, { scenario, variant }: Setting): Situation {
  const situations = stated.get(model) ?? new Map<string, Situation>();
  stated.set(model, situations);
  const key = JSON.stringify([scenario, variant]);
  const situation = situations.get(key) ?? new Situation(model, { scenario, variant });
  situations.set(key, situation);
  return situation;
}

/** The scenario's inputs, then the draw, then the setting's own changes. */
export function scopeFor(claimSet: ClaimSet, setting: Setting, draw?: Draw): Scope {
  const base = statedSituation(claimSet.model, setting);
  const at = pointNamed({ claimSet }, setting.at ?? 'diseaseFree');
  const scope = new Scope(claimSet, { situation: draw ? base.changed(draw) : base, at, time: 0 });
  if (setting.set.size === 0) return scope;
  const set = new Map([...setting.set].map(([name, formula]) => [name, scope.number(formula)]));
  return scope.moved({ situation: scope.situation.changed({ set }) });
}

/** `change` laid over `base`. */
export function combinedSetting(base: Setting, change: Setting): Setting {
  return {
    scenario: change.scenario ?? base.scenario,
    variant: change.variant ?? base.variant,
    at: change.at ?? base.at,
    set: new Map([...base.set, ...change.set]),
  };
}
