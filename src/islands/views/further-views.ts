import { view as bifurcation } from './bifurcation/view.tsx';
import { view as eigenvalues } from './eigenvalues/view.tsx';
import { view as generation } from './generation/view.tsx';
import { view as phase } from './phase/view.tsx';
import { view as regimes } from './regimes/view.tsx';
import { view as sensitivity } from './sensitivity/view.tsx';
import type { AnyView } from './view.ts';

/** Every view but the default. They are fetched together, because small files compress badly. */
export const FURTHER_VIEWS = new Map<string, AnyView>(
  Object.entries({ phase, eigenvalues, generation, bifurcation, regimes, sensitivity }),
);
