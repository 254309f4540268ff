import type { ComponentChildren, JSX } from 'preact';
import { useId, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Translator } from '../../i18n/translator.ts';
import { VIEW_NAMES } from './registry.ts';

interface Props {
  readonly t: Translator;
  readonly open: string;
  /** Absent until the script runs. */
  readonly onOpen?: (view: string) => void;
  readonly children: ComponentChildren;
}

/** One row, which scrolls sideways where it does not fit, over the open view. */
export function Tabs({ t, open, onOpen, children }: Props): JSX.Element {
  const id = useId();
  const row = useRef<HTMLDivElement>(null);
  const views = [...VIEW_NAMES.keys()];
  const at = views.indexOf(open);
  const tab = (index: number): HTMLElement | undefined => row.current?.querySelectorAll('button')[index];

  // Not scrollIntoView, which would move the page as well.
  useLayoutEffect(() => {
    const shown = tab(at);
    if (shown) row.current?.scrollTo(shown.offsetLeft - (row.current.clientWidth - shown.offsetWidth) / 2, 0);
  }, [at]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const moves = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 };
    const move = new Map(Object.entries(moves)).get(event.key);
    if (move === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = (move + views.length) % views.length;
    tab(next)?.focus();
    onOpen?.(views[next]);
  };

  const buttons = useMemo(
    () =>
      [...VIEW_NAMES].map(([view, name]) => (
        <button
          type="button"
          role="tab"
          id={view === open ? `${id}-tab` : undefined}
          aria-selected={view === open}
          aria-controls={`${id}-panel`}
          tabIndex={view === open ? 0 : -1}
          disabled={!onOpen}
          onClick={() => onOpen?.(view)}
          onKeyDown={onKeyDown}
        >
          {t(name)}
        </button>
      )),
    [t, open, onOpen],
  );

  return (
    <>
      {/* Disabled tabs take no focus, so the row itself must, to be scrolled by keyboard. */}
      <div
        ref={row}
        class="view-tabs"
        role="tablist"
        aria-label={t('Views')}
        tabIndex={onOpen ? undefined : 0}
      >
        {buttons}
      </div>
      <div id={`${id}-panel`} role="tabpanel" aria-labelledby={`${id}-tab`}>
        {children}
      </div>
    </>
  );
}
