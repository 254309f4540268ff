import type { ComponentChildren, JSX } from 'preact';
import type { Translator } from '../../../i18n/translator.ts';
import { Permalink } from '../../page/Permalink.tsx';
import { withPair, type Draft, type Pairs } from '../draft/draft.ts';
import type { DeskEditor } from '../draft/use-desk.ts';
import type { FieldId, Reading } from '../read/reading.ts';
import type { Language } from '../work/protocol.ts';

export interface Form extends Pick<DeskEditor, 'edit' | 'replace'> {
  readonly t: Translator;
  readonly language: Language;
  readonly draft: Draft;
  /** It may lag the draft by a moment. */
  readonly reading?: Reading;
  /** The reader has asked for a check, so a field that is still empty is now a problem. */
  readonly insist: boolean;
}

interface FieldProps {
  readonly form: Form;
  readonly field: FieldId;
  /** An empty field is not scolded while the reader is still filling in the form. */
  readonly empty?: boolean;
}

/** A claim's id is its anchor and never has an underscore, so these cannot collide with one. */
export function idOf(field: string): string {
  return `check_${field}`;
}

function remarksAt({ form: { reading, insist }, field, empty }: FieldProps): Reading['remarks'] {
  return empty && !insist ? [] : (reading?.remarks.filter((remark) => remark.field === field) ?? []);
}

/** The attributes that tie a control to its remarks. */
export function controlOf(props: FieldProps): {
  id: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
  spellcheck: false;
  autocapitalize: 'off';
  autocomplete: 'off';
} {
  return {
    id: idOf(props.field),
    'aria-invalid': remarksAt(props).some(({ kind }) => kind === 'problem'),
    'aria-describedby': idOf(`remarks_${props.field}`),
    spellcheck: false,
    autocapitalize: 'off',
    autocomplete: 'off',
  };
}

function selectLine(field: FieldId, line: number): void {
  const box = document.getElementById(idOf(field));
  if (!(box instanceof HTMLTextAreaElement)) return;
  const lines = box.value.split('\n');
  const end = lines.slice(0, line).join('\n').length;
  box.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end);
  box.focus();
}

export function Remarks(props: FieldProps): JSX.Element {
  const {
    form: { t },
    field,
  } = props;
  return (
    <div id={idOf(`remarks_${field}`)} class="check-remarks" aria-live="polite">
      {remarksAt(props).map(({ kind, line, text }) => (
        <p class={`check-${kind}`}>
          {line !== undefined && (
            <button type="button" class="check-link" onClick={() => selectLine(field, line)}>
              {t('Line {line}', { line })}
            </button>
          )}{' '}
          {t(text)}
        </p>
      ))}
    </div>
  );
}

export function Understood({ form: { t, reading }, field }: FieldProps): JSX.Element | null {
  const lines = reading?.understood.filter((line) => line.field === field) ?? [];
  if (lines.length === 0) return null;
  return (
    <div class="check-understood" data-field={field} role="group" aria-label={t('Read as')} tabIndex={0}>
      <p class="kicker" aria-hidden="true">
        {t('Read as')}
      </p>
      {lines.map(({ maths }) => (
        <div class="maths-box" dangerouslySetInnerHTML={{ __html: maths }} />
      ))}
    </div>
  );
}

interface QuestionsProps extends FieldProps {
  readonly answers: Pairs;
  onAnswer(answers: Pairs): void;
}

export function Questions({ form: { t, reading }, field, answers, onAnswer }: QuestionsProps): JSX.Element {
  const given = new Map(answers);
  const questions = reading?.questions.filter((question) => question.field === field) ?? [];
  return (
    <>
      {questions.map(({ id, line, prompt, choices }) => (
        <fieldset key={id} class="check-question">
          <legend>{line === undefined ? t(prompt) : t('Line {line}: {prompt}', { line, prompt })}</legend>
          {choices.map((choice) => (
            <label class="check-choice">
              <input
                type="radio"
                name={idOf(`${field}_${id}`)}
                checked={given.get(id) === choice.id}
                onChange={() => onAnswer(withPair(answers, id, choice.id))}
              />
              <span dangerouslySetInnerHTML={{ __html: choice.maths }} />
            </label>
          ))}
        </fieldset>
      ))}
    </>
  );
}

export function Step(props: {
  readonly t: Translator;
  readonly name: string;
  readonly title: string;
  readonly hint: string;
  readonly children: ComponentChildren;
}): JSX.Element {
  const anchor = idOf(`step_${props.name}`);
  return (
    <section class="check-step">
      <h2 id={anchor}>
        {props.title}
        <Permalink t={props.t} to={anchor} />
      </h2>
      <p class="check-hint">{props.hint}</p>
      {props.children}
    </section>
  );
}

interface SelectProps {
  readonly label: string;
  readonly value: string;
  readonly choices: Iterable<readonly [string, string]>;
  readonly id?: string;
  onChoose(value: string): void;
}

export function Select({ label, value, choices, id, onChoose }: SelectProps): JSX.Element {
  return (
    <label class="check-field">
      <span>{label}</span>
      <select id={id} value={value} onChange={(event) => onChoose(event.currentTarget.value)}>
        {Array.from(choices, ([choice, name]) => (
          <option value={choice}>{name}</option>
        ))}
      </select>
    </label>
  );
}
