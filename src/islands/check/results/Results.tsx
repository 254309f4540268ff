import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Calculator } from '../../calculator/Calculator.tsx';
import { CanvasLoader } from '../../views/trajectory/use-canvas.ts';
import { same } from '../draft/draft.ts';
import { writeFragment } from '../draft/share-link.ts';
import { idOf, type Form } from '../form/parts.tsx';
import type { SectionId } from '../work/protocol.ts';
import type { Checked, Checking } from '../work/use-work.ts';
import { openForPrint } from './report-file.ts';
import { TakeAway } from './TakeAway.tsx';
import '../../diagram/flow-diagram.css';
import '../../results/results.css';
import './results.css';

interface Props {
  readonly form: Form;
  readonly checking: Checking;
  readonly checked: Checked;
  check(): void;
}

const loadCanvas = (): Promise<typeof import('../../views/trajectory/CanvasLines.tsx')> =>
  import('../../views/trajectory/CanvasLines.tsx');

function spawn(): Worker {
  return new Worker(new URL('../work/engine-worker.ts', import.meta.url), { type: 'module' });
}

export function Results({ form, checking, checked, check }: Props): JSX.Element {
  const { t } = form;
  const { draft, sections, outline, source, complete } = checked;
  const root = useRef<HTMLElement>(null);
  useEffect(() => openForPrint(root), []);
  // The calculator's own link is of no use without the draft that it was made from.
  const [anchor, setAnchor] = useState<string>();
  useEffect(() => void writeFragment(draft).then(setAnchor, () => setAnchor(undefined)), [draft]);

  const stale = useMemo(() => !same(draft, form.draft), [draft, form.draft]);
  const state = stale ? 'stale' : checking.progress ? 'computing' : complete ? 'current' : 'incomplete';
  const calculator = useMemo(
    () =>
      outline &&
      source && (
        <CanvasLoader.Provider value={loadCanvas}>
          <Calculator key={source} {...{ t, outline }} connection={{ source, spawn }} link={{ anchor }}>
            <p class="soft">{t('Computing…')}</p>
          </Calculator>
        </CanvasLoader.Provider>
      ),
    [outline, source, anchor],
  );
  const section = (id: SectionId, title: string): JSX.Element => {
    const html = sections?.[id];
    return (
      <section data-section={id}>
        <h3>{title}</h3>
        {html === undefined ? (
          <p class="soft">{checking.progress ? t('Computing…') : t('The check stopped before this part.')}</p>
        ) : (
          <div dangerouslySetInnerHTML={{ __html: html }} />
        )}
      </section>
    );
  };
  return (
    <section ref={root} class="check-results" data-state={state}>
      <h2 id={idOf('results')} tabIndex={-1}>
        {draft.title.trim() ? t('Results: {title}', { title: draft.title }) : t('Results')}
      </h2>
      <p class="check-hint">
        {t(
          'Epicheck judged the model and the results as they were entered. Before relying on a verdict, compare “The model as read” with the paper.',
        )}
      </p>
      {stale && (
        <p class="check-caveat check-stale" role="status">
          {t('These results are stale: the draft has changed since.')}{' '}
          <button type="button" class="check-link" onClick={check}>
            {t('Check again')}
          </button>
        </p>
      )}
      {section('warnings', t('Warnings'))}
      {section('ledger', t('Verdicts'))}
      {section('numbers', t('At the stated values'))}
      {calculator && (
        <section data-screen-only>
          <h3>{t('Calculator')}</h3>
          {calculator}
        </section>
      )}
      {section('diagram', t('Flow diagram'))}
      {section('symbolic', t('In symbols'))}
      {section('model', t('The model as read'))}
      <TakeAway {...{ form, checked, root, state }} />
    </section>
  );
}
