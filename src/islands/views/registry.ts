import { message, type Message } from '../../core/message.ts';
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

export async function loadView(id: string): Promise<AnyView> {
  if (id === DEFAULT_VIEW) return defaultView;
  const view = (await import('./further-views.ts')).FURTHER_VIEWS.get(id);
  if (!view) throw new RangeError(`No view is called "${id}"`);
  return view;
}
