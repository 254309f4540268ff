import { InputError, unknownName } from '../errors.ts';
import { sum } from '../expression/algebra.ts';
import { keyOf } from '../expression/polynomial.ts';
import { isNumber, symbolsOf, termsOf, type Expression } from '../expression/tree.ts';
import { inliner } from './definitions.ts';
import { termReader, type TermReader } from './flows-terms.ts';
import { namesOf, type Model, type State } from './model.ts';
import { rateProbe, type RateProbe } from './rate-probe.ts';
import { downstream, linksOf, routesOf, type Link, type Route } from './routes.ts';

export interface InfectionProposal {
  readonly infected: string[];
  readonly newInfections: Map<string, Expression>;
}

interface Survey {
  readonly reader: TermReader;
  readonly probe: RateProbe;
  readonly routes: readonly Route[];
}

/** Whether the equation of `state` uses a parameter that those of `others` do not. */
function hasOwnParameter(model: Model, state: string, others: readonly string[]): boolean {
  const inline = inliner(model.definitions);
  const usedBy = (names: readonly string[]): string[] =>
    model.states.flatMap(({ name, equation }) =>
      names.includes(name) ? [...symbolsOf(inline(equation))] : [],
    );
  const [own, shared] = [usedBy([state]), usedBy(others)];
  return model.parameters.some(({ name }) => own.includes(name) && !shared.includes(name));
}

/** The infectious states, those that lead to them, and stages such as quarantine on the way to recovery. */
function infectedStates(model: Model, { routes, probe }: Survey): string[] {
  const states = namesOf(model.states);
  // A count of cases never falls, and would make V singular.
  const drains = (name: string): boolean =>
    model.states.some(
      (state) =>
        state.name === name &&
        !probe.vanishes(
          state.equation,
          states.filter((other) => other !== name),
        ),
    );
  const links = linksOf(routes);
  const reach = new Map(states.map((state) => [state, downstream(links, [state])]));
  const renewed = ({ to, drivers }: Route): string[] => drivers.filter((state) => reach.get(to)?.has(state));
  const contacts = routes.filter((route) => route.contact && renewed(route).length > 0);
  // Where the susceptibles are written as 1 − I, infection is an entry that renews its own cause.
  const infections = contacts.length > 0 ? contacts : routes.filter(({ from }) => from === undefined);

  const passive = routes.filter(({ contact }) => !contact);
  const steps = linksOf(passive);
  const carriers = downstream(
    steps.map(([from, to]): Link => [to, from]),
    infections.flatMap(renewed),
  );
  // These include spillover into a host that infects nobody.
  const exposures = routes.filter(
    ({ contact, drivers }) => contact && drivers.some((state) => carriers.has(state)),
  );
  const hosts = exposures.flatMap(({ from }) => (from === undefined || carriers.has(from) ? [] : [from]));
  const healthy = downstream(steps, hosts);
  const afterInfection = downstream(links, carriers);
  // Traced contacts who are released as susceptible were never infected.
  const isSpillover = (state: string): boolean =>
    exposures.some(({ to }) => to === state) &&
    drains(state) &&
    !passive.some(({ from, to }) => from === state && hosts.includes(to));
  const isStage = (state: string): boolean =>
    afterInfection.has(state) &&
    !healthy.has(state) &&
    (passive.some(({ from, to }) => from === state && !healthy.has(to)) || isSpillover(state));
  // A dead-end host's last stage is told from its recovery by a loss that neither it had before nor the healthy have.
  const isLastStage = (state: string): boolean =>
    !healthy.has(state) &&
    drains(state) &&
    exposures.some(
      ({ from, to }) =>
        from !== undefined &&
        hosts.includes(from) &&
        !carriers.has(to) &&
        steps.some((step) => step[0] === to && step[1] === state) &&
        hasOwnParameter(model, state, [from, to]),
    );
  return states.filter((state) => carriers.has(state) || isStage(state) || isLastStage(state));
}

function newInfectionsOf(state: State, infected: readonly string[], survey: Survey): Expression {
  const { reader, probe, routes } = survey;
  const isInfected = (name?: string): boolean => name !== undefined && infected.includes(name);
  const progress = linksOf(routes.filter(({ from, contact }) => isInfected(from) && !contact));
  const isNew = ({ from, drivers, contact }: Route): boolean => {
    if (from === undefined) return drivers.some((driver) => !isInfected(driver));
    if (!isInfected(from)) return true;
    // A second disease is a new infection; a second dose of the same one only hastens progress.
    const own = downstream(progress, [from]);
    return contact && !drivers.some((driver) => own.has(driver));
  };
  const gains = routes.filter(({ to, rate }) => to === state.name && probe.vanishes(rate, infected));
  const entries = gains.filter((route) => route.from === undefined && !isNew(route));

  // Shedding into a reservoir is a transition, but a·y·(1 − x) uses up a pool that is left unwritten.
  const poolsUnwritten = !routes.some(
    ({ from, to, contact }) => contact && isInfected(to) && !isInfected(from),
  );
  const depleting = termsOf(state.equation).flatMap(({ sign, term }) => {
    const keys = reader.read(term).map(keyOf);
    const held = entries.filter(({ shown }) => keys.includes(keyOf(shown)));
    const depletes =
      sign > 0 &&
      held.length > 0 &&
      probe.movers(term, -1).length > 0 &&
      (poolsUnwritten || !probe.vanishes(term, [state.name]));
    return depletes ? [{ term, keys }] : [];
  });
  const others = [...gains.filter(isNew), ...(poolsUnwritten ? entries : [])]
    .map(({ shown }) => shown)
    .filter((shown) => !depleting.some(({ keys }) => keys.includes(keyOf(shown))));
  return sum([reader.rateOf(others), ...depleting.map(({ term }) => term)]);
}

/**
 * A split for the reader to confirm; empty where the equations show no infection.
 * Throws `NotComputable` on too many terms.
 */
export function proposeInfection(model: Model, infected?: readonly string[]): InfectionProposal {
  const states = namesOf(model.states);
  const name = infected?.find((given) => !states.includes(given));
  if (name !== undefined) throw new InputError(unknownName(name, states));
  const [reader, probe] = [termReader(model), rateProbe(model)];
  const survey = { reader, probe, routes: routesOf(model, reader, probe) };
  const chosen = [...new Set(infected ?? infectedStates(model, survey))];
  const terms = model.states
    .filter((state) => chosen.includes(state.name))
    .map((state) => [state.name, newInfectionsOf(state, chosen, survey)] as const)
    .filter(([, term]) => !isNumber(term, 0));
  return { infected: infected || terms.length > 0 ? chosen : [], newInfections: new Map(terms) };
}

/** The model with this split in place of its own. A named disease stays only if its states are still infected. */
export function withInfection(model: Model, { infected, newInfections }: InfectionProposal): Model {
  return {
    ...model,
    infected,
    states: model.states.map((state) => ({ ...state, newInfections: newInfections.get(state.name) })),
    diseases: model.diseases.filter(({ states }) => states.every((state) => infected.includes(state))),
  };
}
