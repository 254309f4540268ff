import type { JSX } from 'preact';
import { LIMITS } from '../../../core/limits.ts';
import { message } from '../../../core/message.ts';
import { BLANK_ROW, ROW_KINDS, type Row } from '../draft/draft.ts';
import { kindName, pointNames, statements } from '../wording.ts';
import { controlOf, idOf, Questions, Remarks, Select, Step, Understood, type Form } from './parts.tsx';

const EXAMPLES: Record<Row['kind'], string> = {
  r0: '2.371',
  'r0-formula': String.raw`\frac{\beta}{\gamma + \mu}`,
  'disease-r0': '1.42',
  'disease-free': '(Λ/μ, 0, 0)',
  endemic: 'S = 0.42, I = 0.19',
  eigenvalues: '−1.33; −0.26 ± 0.22i',
  statement: '',
  quantity: '2.3766',
};
const FIRST_SUBJECT: Partial<Record<Row['kind'], string>> = {
  eigenvalues: 'diseaseFree',
  statement: 'stable(diseaseFree)',
};

const focusSoon = (id: string): void => void setTimeout(() => document.getElementById(idOf(id))?.focus());

function RowFields({ form, index }: { readonly form: Form; readonly index: number }): JSX.Element {
  const { t, draft, reading } = form;
  const row = draft.rows[index];
  const { kind, subject } = row;
  const at = { form, field: `row:${index}` } as const;
  const change = (part: Partial<Row>): void =>
    form.edit({ rows: draft.rows.with(index, { ...row, ...part }) });
  const remove = (): void => {
    const rows = draft.rows.toSpliced(index, 1);
    if (row.printed || row.where) form.replace({ rows }, message('A result was removed.'));
    else form.edit({ rows });
    focusSoon('add');
  };
  const choose = (label: string, choices: Iterable<readonly [string, string]>, id?: string): JSX.Element => (
    <Select {...{ label, choices, id }} value={subject} onChoose={(value) => change({ subject: value })} />
  );
  const typed = (key: 'subject' | 'printed' | 'where', label: string, placeholder: string): JSX.Element => (
    <label class="check-field" data-key={key}>
      <span>{label}</span>
      <input
        type="text"
        {...(key === 'printed' && controlOf(at))}
        placeholder={placeholder}
        value={row[key]}
        onInput={(event) => change({ [key]: event.currentTarget.value })}
      />
    </label>
  );
  const diseases = (reading?.diseases ?? []).map((id) => [id, id] as const);
  return (
    <div class="check-row" role="group" aria-label={t('Result {number}', { number: index + 1 })}>
      <div class="check-line">
        <Select
          id={idOf(`kind_${index}`)}
          label={t('The paper gives')}
          value={kind}
          choices={ROW_KINDS.map((id) => [id, kindName(t, id)] as const)}
          onChoose={(value) =>
            change({ kind: value as Row['kind'], subject: FIRST_SUBJECT[value as Row['kind']] ?? '' })
          }
        />
        {kind === 'disease-r0' && choose(t('Disease, by its first state'), [['', t('Choose…')], ...diseases])}
        {kind === 'eigenvalues' && choose(t('At'), pointNames(t))}
        {kind === 'quantity' && typed('subject', t('Quantity'), 'highest(I, 0, 60)')}
        {kind === 'statement'
          ? choose(t('Statement'), statements(t), idOf(at.field))
          : typed('printed', t('As printed'), EXAMPLES[kind])}
        {typed('where', t('Where (optional)'), '')}
        <button
          type="button"
          class="check-link"
          aria-label={t('Remove result {number}', { number: index + 1 })}
          onClick={remove}
        >
          {t('Remove')}
        </button>
      </div>
      <Remarks {...at} />
      <Questions {...at} answers={row.answers} onAnswer={(answers) => change({ answers })} />
      <Understood {...at} />
    </div>
  );
}

export function RowsStep({ form }: { readonly form: Form }): JSX.Element {
  const {
    t,
    draft: { rows },
  } = form;
  const add = (): void => {
    form.edit({ rows: [...rows, BLANK_ROW] });
    focusSoon(`kind_${rows.length}`);
  };
  return (
    <Step
      t={t}
      name="results"
      title={t('Add what the paper prints')}
      hint={t(
        'Copy every digit, since a number is held to the digits that it shows. A formula may be plain text or LaTeX.',
      )}
    >
      {rows.map((_, index) => (
        <RowFields key={index} form={form} index={index} />
      ))}
      <button
        type="button"
        id={idOf('add')}
        class="check-button"
        disabled={rows.length >= LIMITS.claims}
        onClick={add}
      >
        {t('Add a result')}
      </button>
    </Step>
  );
}
