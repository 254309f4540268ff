import type { JSX } from 'preact';
import { useErrorBoundary, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { message } from '../../core/message.ts';
import type { Summary } from '../calculator/summary-job.ts';
import type { Editor } from '../calculator/use-settings.ts';
import { Downloads } from '../download/Downloads.tsx';
import type { JobClient } from '../worker/client.ts';
import { useJob } from '../worker/use-job.ts';
import { readParameters, type ViewParameters } from './parameters.ts';
import { DEFAULT_VIEW } from './registry.ts';
import type { AnyView, FigureProps, ViewActions, ViewContext } from './view.ts';
import { ViewTable } from './ViewTable.tsx';

/** What a running calculator gives to its open view. */
interface Session {
  readonly client: JobClient;
  readonly editor: Editor;
  /** The settings as they are now, which the summary may not yet have caught up with. */
  readonly present: ViewContext;
  /** Whether the summary is for what the controls show. */
  readonly current: boolean;
  readonly setViewBusy: (busy: boolean) => void;
}

export interface FrameProps {
  readonly id: string;
  readonly view: AnyView;
  /** What the summary was computed for. The view's task follows it, so that the two always agree. */
  readonly context: ViewContext;
  readonly summary: Summary;
  readonly session?: Session;
}

const NO_PARAMETERS: ViewParameters = new Map();
const NO_ACTIONS: ViewActions = { setParameters() {}, setValues() {}, load() {} };

/** Tells the calculator whether its open view is still at work. */
export function useBusy(session: Session | undefined, busy: boolean): void {
  useLayoutEffect(() => {
    session?.setViewBusy(busy);
    return () => session?.setViewBusy(false);
  }, [busy]);
}

/** Runs a view's task, and shows its figure with how far it can be trusted. */
export function ViewFrame({ id, view, context, summary, session }: FrameProps): JSX.Element {
  const { t } = context;
  const parameters = session?.editor.parameters ?? NO_PARAMETERS;
  const actions = session?.editor.actions;
  const optionsFor = (at: ViewContext): unknown =>
    readParameters(parameters, (given) => view.read(given, at)).options;
  const inputs = useMemo(
    () => ({ ...context, summary, options: optionsFor(context) }),
    [context, summary, parameters],
  );
  const task = useMemo(() => view.task?.(inputs.options, context), [inputs]);
  const job = useJob<unknown, typeof inputs>(
    session?.client,
    task && { ...task, run: task.run ?? context.run },
    inputs,
  );

  const [fault, retry] = useErrorBoundary() as [unknown, () => void];
  useLayoutEffect(() => void (fault && retry()), [inputs, job.last?.result]);
  const reason = fault ? message('This view cannot be drawn at these values.') : job.reason;
  const state = reason ? 'failed' : job.status;
  const busy = state === 'computing';
  useBusy(session, busy);

  const [tableOpen, setTableOpen] = useState(false);
  // The default view redraws with every move of a slider, so its table waits until it is opened.
  const tableWaits = id === DEFAULT_VIEW && session !== undefined && !tableOpen;
  const shown = reason ? undefined : task ? job.last : { inputs, result: undefined };
  // The same nodes are not diffed again, so a moving slider costs nothing here until its result arrives.
  const drawn = useMemo(() => {
    if (!shown) return undefined;
    const props: FigureProps<unknown, unknown> = { ...shown.inputs, result: shown.result, actions };
    const table = tableWaits ? undefined : view.table(props);
    return {
      props,
      table,
      figure: <view.Figure {...props} />,
      data: <ViewTable t={t} table={table} description={view.describe(props)} onToggle={setTableOpen} />,
      details: view.Details && <view.Details {...props} />,
    };
  }, [shown?.inputs, shown?.result, tableWaits]);

  const present = session?.present ?? context;
  const controls = view.Controls && (
    <fieldset class="view-controls" disabled={!session} aria-label={t('Options of the view')}>
      <view.Controls
        {...present}
        summary={summary}
        options={optionsFor(present)}
        actions={actions ?? NO_ACTIONS}
      />
    </fieldset>
  );
  const stale = busy && drawn !== undefined && !job.partial;
  return (
    <div class="view" data-view={id} data-state={state} data-stale={stale || undefined}>
      {busy && (
        <div class="view-progress">
          <progress aria-label={t('Computing…')} value={job.fraction ?? 0} />
          <span>{stale ? t('Stale: computing…') : t('Computing…')}</span>
        </div>
      )}
      {reason && (
        <p class="result-missing" role="alert">
          {t(reason)}
        </p>
      )}
      <div class={drawn || reason ? 'view-figure' : 'view-waiting'} aria-busy={busy}>
        {drawn?.figure}
      </div>
      {controls}
      {drawn && (
        <>
          <div class="view-data">
            {drawn.data}
            <Downloads
              {...{ id, view }}
              props={drawn.props}
              table={drawn.table}
              live={session !== undefined}
              ready={state === 'current' && Boolean(session?.current)}
            />
          </div>
          <div class="view-details">{drawn.details}</div>
        </>
      )}
    </div>
  );
}
