import { message, type Message } from '../../core/message.ts';
import { fetchViewWords } from '../../i18n/page-catalogues.ts';
import { view as defaultView } from './trajectory/view.tsx';
import type { AnyView } from './view.ts';

export { defaultView };
export const DEFAULT_VIEW = 'trajectory';

/** In the order of the tabs. */
export const VIEW_NAMES: ReadonlyMap<string, Message> = new Map([
  ['trajectory', message('Over time')],
  ['phase', message('Phase portrait')],
  ['eigenvalues', message('Eigenvalues')],
  ['generation', message('Next generation')],
  ['bifurcation', message('Bifurcations')],
  ['regimes', message('Regime map')],
  ['sensitivity', message('Sensitivity')],
]);

/** Every view but the default is fetched when it is first shown. */
const LAZY_VIEWS = new Map<string, () => Promise<{ view: AnyView }>>([
  ['eigenvalues', () => import('./eigenvalues/view.tsx')],
  ['generation', () => import('./generation/view.tsx')],
  ['sensitivity', () => import('./sensitivity/view.tsx')],
  ['phase', () => import('./phase/view.tsx')],
  ['bifurcation', () => import('./bifurcation/view.tsx')],
  ['regimes', () => import('./regimes/view.tsx')],
]);

export async function loadView(id: string): Promise<AnyView> {
  if (id === DEFAULT_VIEW) return defaultView;
  const load = LAZY_VIEWS.get(id);
  if (!load) throw new RangeError(`No view is called "${id}"`);
  const [{ view }] = await Promise.all([load(), fetchViewWords(id)]);
  return view;
}
