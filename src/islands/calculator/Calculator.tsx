import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Translator } from '../../i18n/translator.ts';
import { JobClient, type Connection } from '../worker/client.ts';
import { useJob } from '../worker/use-job.ts';
import { Controls } from './Controls.tsx';
import { EmbedButton, EmbedHeading, type Counterpart } from './Embedding.tsx';
import { writeLink } from './link.ts';
import { CopyLink, LinkNotice } from './LinkParts.tsx';
import type { Outline } from './outline.ts';
import { Presets } from './Presets.tsx';
import { queryOf } from './query.ts';
import { Results } from './Results.tsx';
import { runOf } from './settings.ts';
import type { Summary } from './summary-job.ts';
import { useLink } from './use-link.ts';
import { useOverdue } from './use-overdue.ts';
import { useSettings } from './use-settings.ts';
import './calculator.css';

export interface CalculatorProps {
  readonly t: Translator;
  readonly outline: Outline;
  readonly connection: Connection;
  /** The preset to open with; by default the first. */
  readonly preset?: string;
  /** With `link`, the view to open with where the address holds no link. */
  readonly view?: string;
  /** Keeps the state in the page's query. A copied link ends in `anchor`, or else in the page's own fragment. */
  readonly link?: { readonly anchor?: string };
  /** The embed that it offers. */
  readonly embed?: Counterpart;
  /** In an embed, the page that it links back to. */
  readonly paper?: Counterpart;
  /** Stands in for the results until the worker has given its first: that preset's `Results`, from the build. */
  readonly children?: ComponentChildren;
}

/** The calculator for one model. For another model, mount another. */
export function Calculator({
  t,
  outline,
  connection,
  preset,
  view,
  link,
  embed,
  paper,
  children,
}: CalculatorProps): JSX.Element {
  const [client] = useState(() => new JobClient(connection));
  useEffect(() => () => client.close(), [client]);

  const root = useRef<HTMLDivElement>(null);
  const editor = useSettings(outline, preset, t.decimalComma);
  const { ready: live, ignored } = useLink({
    enabled: Boolean(link),
    t,
    outline,
    preset,
    view,
    editor,
    root,
  });
  const { settings } = editor;
  const present = useMemo(
    () => ({ t, outline, settings, run: runOf(outline, settings) }),
    [t, outline, settings],
  );
  const job = useJob<Summary, typeof present>(
    client,
    live ? { job: 'summary', run: present.run, options: undefined } : undefined,
    present,
  );
  const [viewBusy, setViewBusy] = useState(false);

  const query = queryOf(writeLink(outline, editor));
  const invalid = [...editor.entries.values()].some(({ problem }) => problem);
  const state = !live ? 'static' : invalid ? 'invalid' : job.status;
  const overdue = useOverdue(state === 'computing');
  const faulty = state === 'invalid' || state === 'failed';
  const status = {
    static: t('The controls need JavaScript.'),
    current: t('Move a slider or type a value.'),
    computing: t('Move a slider or type a value.'),
    invalid: t('Stale results: mend the marked entry.'),
    failed: t('These values gave no result.'),
  }[state];

  return (
    <div
      ref={root}
      class="calculator"
      role="group"
      tabIndex={-1}
      aria-label={t('Calculator')}
      data-state={state === 'current' && viewBusy ? 'computing' : state}
      data-stale={faulty ? 'faulty' : overdue ? 'overdue' : undefined}
    >
      {paper && <EmbedHeading {...{ t, query, ...paper }} />}
      <LinkNotice t={t} ignored={ignored} />
      <div class="calculator-layout">
        <Presets {...{ t, outline, editor, live }} />
        <div class="calculator-results" aria-busy={state === 'computing'}>
          {/* Always there: inserting it at each move of a slider would restyle all the results. */}
          <p class="calculator-stale">
            <span>{faulty ? t('Stale') : t('Computing…')}</span>
          </p>
          {job.reason && (
            <p class="result-missing" role="alert">
              {t(job.reason)}
            </p>
          )}
          <div>
            {job.last ? (
              <Results
                context={job.last.inputs}
                summary={job.last.result}
                session={{ client, editor, present, current: state === 'current', setViewBusy }}
              />
            ) : (
              children
            )}
          </div>
          {link && !paper && (
            <CopyLink {...{ t, live, query }} anchor={link.anchor}>
              {embed && <EmbedButton {...{ t, live, query, ...embed }} />}
            </CopyLink>
          )}
        </div>
        <Controls {...{ t, outline, editor, live, status }} />
      </div>
    </div>
  );
}
