import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { DEFAULT_VIEW, defaultView, loadView } from '../views/registry.ts';
import { Tabs } from '../views/Tabs.tsx';
import type { AnyView } from '../views/view.ts';
import { useBusy, ViewFrame, type FrameProps } from '../views/ViewFrame.tsx';
import { outcomeSentence } from './outcome-sentence.ts';
import { ReproductionNumbers } from './ReproductionNumbers.tsx';

type Props = Omit<FrameProps, 'id' | 'view'>;

function Loading({ id, session }: Pick<FrameProps, 'id' | 'session'>): JSX.Element {
  useBusy(session, true);
  return <div class="view view-waiting" data-view={id} data-state="computing" />;
}

/** Fetches a view, and then frames it. */
function Panel({ id, ...props }: Props & { id: string }): JSX.Element {
  const { context, session } = props;
  const [view, setView] = useState<AnyView | 'loading' | 'failed'>(
    id === DEFAULT_VIEW ? defaultView : 'loading',
  );
  useLayoutEffect(() => {
    if (view === 'loading') loadView(id).then(setView, () => setView('failed'));
  }, []);

  if (view === 'loading') return <Loading id={id} session={session} />;
  const reason = view === 'failed' ? undefined : view.unavailable?.(context);
  if (view !== 'failed' && !reason) return <ViewFrame {...{ id, view }} {...props} />;
  return (
    <div class="view" data-view={id} data-state={reason ? 'current' : 'failed'}>
      <p class="result-missing" role="alert">
        {reason
          ? context.t(reason)
          : context.t('This view could not be loaded. Check the connection, then reload the page.')}
      </p>
    </div>
  );
}

/** R0, the outcome and the open view. Without a session they are as the build writes them. */
export function Results(props: Props): JSX.Element {
  const { context, summary, session } = props;
  const { t, outline } = context;
  const id = session?.editor.view ?? DEFAULT_VIEW;
  // The same node is not diffed again, so a moving slider costs nothing here until its result arrives.
  const headline = useMemo(
    () => (
      <>
        <ReproductionNumbers {...{ t, outline, summary }} />
        <p class="outcome" aria-live="polite">
          {outcomeSentence(t, outline, summary)}
        </p>
      </>
    ),
    [t, outline, summary],
  );
  return (
    <>
      {headline}
      <Tabs t={t} open={id} onOpen={session?.editor.openView}>
        <Panel key={id} id={id} {...props} />
      </Tabs>
    </>
  );
}
