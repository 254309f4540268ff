import type { JSX } from 'preact';
import type { Translator } from '../../i18n/translator.ts';

/** The # beside a part of a page. `to` is that part's anchor. */
export function Permalink({ t, to }: { readonly t: Translator; readonly to: string }): JSX.Element {
  return <a class="permalink" href={`#${to}`} aria-label={t('Link to here')} />;
}
