import type { JSX } from 'preact';
import { symbolParts } from '../../../core/expression/symbol-tex.ts';
import { withPair, type Draft } from '../draft/draft.ts';
import { controlOf, Questions, Remarks, Select, Step, Understood, type Form } from './parts.tsx';
import { TextBox, type BoxProps } from './TextBox.tsx';

export function Name({ name }: { readonly name: string }): JSX.Element {
  const { letter, subscript } = symbolParts(name);
  return (
    <>
      <var>{letter}</var>
      {subscript && <sub>{subscript}</sub>}
    </>
  );
}

export function EquationsStep({ form, files }: BoxProps): JSX.Element {
  const { t, draft, edit } = form;
  return (
    <Step
      t={t}
      name="equations"
      title={t('Paste the equations')}
      hint={t(
        'Plain text or LaTeX, as the paper has them, with any “where” lines. Then compare how they were read with the paper.',
      )}
    >
      <div class="check-pair">
        <div>
          <TextBox
            {...{ form, files }}
            field="equations"
            label={t('Equations')}
            placeholder={'dS/dt = Λ − β S I − μ S\ndI/dt = β S I − (γ + μ) I'}
          />
          <Questions
            form={form}
            field="equations"
            answers={draft.answers}
            onAnswer={(answers) => edit({ answers })}
          />
        </div>
        <Understood form={form} field="equations" />
      </div>
    </Step>
  );
}

function Wanted({ form, initial }: { readonly form: Form; readonly initial: boolean }): JSX.Element | null {
  const { t, draft, edit, reading } = form;
  const names = reading?.wanted.filter((wanted) => wanted.initial === initial).map(({ name }) => name) ?? [];
  if (names.length === 0) return null;
  const values = new Map(draft.values);
  const empty = names.filter((name) => !values.get(name)?.trim());
  return (
    <fieldset class="check-wanted">
      <legend>{initial ? t('Initial values') : t('Parameters that still need a value')}</legend>
      <div>
        {names.map((name) => {
          const at = { form, field: `value:${name}`, empty: empty.includes(name) } as const;
          return (
            <div key={name}>
              <label>
                <span>
                  <Name name={name} />
                  {initial && '(0)'}
                </span>
                <input
                  type="text"
                  {...controlOf(at)}
                  value={values.get(name) ?? ''}
                  onInput={(event) =>
                    edit({ values: withPair(draft.values, name, event.currentTarget.value) })
                  }
                />
              </label>
              <Remarks {...at} />
            </div>
          );
        })}
      </div>
      {initial && empty.length > 0 && (
        <button
          type="button"
          class="check-link"
          onClick={() =>
            edit({ values: empty.reduce((all, name) => withPair(all, name, '0'), draft.values) })
          }
        >
          {t('Start the rest at 0')}
        </button>
      )}
    </fieldset>
  );
}

export function ValuesStep({ form, files }: BoxProps): JSX.Element {
  const { t, draft, edit } = form;
  const marks = [
    ['', t('Work it out')],
    ['.', t('A point: 0.5')],
    [',', t('A comma: 0,5')],
  ] as const;
  return (
    <Step
      t={t}
      name="values"
      title={t('Give the values')}
      hint={t(
        'Paste the parameter table from the paper or a spreadsheet. Whatever it lacks is asked for below it.',
      )}
    >
      <div class="check-pair">
        <div>
          <TextBox
            {...{ form, files }}
            field="table"
            label={t('Parameter table')}
            placeholder={'β\t0.35\nγ\t1/21\nS(0)\t990'}
          />
          <div class="check-line check-options">
            {form.reading?.tableChoices?.map(
              ({ label, options: { decimalMark = draft.decimalMark, column = draft.column } }) => (
                <button
                  type="button"
                  class="check-button"
                  onClick={() => edit({ decimalMark, column: String(column) })}
                >
                  {label}
                </button>
              ),
            )}
          </div>
          <details class="check-options">
            <summary>{t('How the table is read')}</summary>
            <div class="check-line">
              <Select
                label={t('Decimal mark')}
                value={draft.decimalMark}
                choices={marks}
                onChoose={(mark) => edit({ decimalMark: mark as Draft['decimalMark'] })}
              />
              <label class="check-field">
                <span>{t('Column with the values')}</span>
                <input
                  type="number"
                  min={1}
                  value={draft.column}
                  onInput={(event) => edit({ column: event.currentTarget.value })}
                />
              </label>
            </div>
          </details>
        </div>
        <Understood form={form} field="table" />
      </div>
      <Wanted form={form} initial={false} />
      <Wanted form={form} initial />
    </Step>
  );
}

export function FileStep({ form, files }: BoxProps): JSX.Element {
  const { t } = form;
  return (
    <Step
      t={t}
      name="file"
      title={t('Open the model')}
      hint={t(
        'Open, drop or type an Epicheck model file, in YAML or JSON and with any claims, or an SBML file.',
      )}
    >
      <TextBox
        {...{ form, files }}
        field="file"
        label={t('Model file')}
        placeholder={
          'parameters: { beta: 0.35, gamma: 1/21 }\nequations:\n  S: -beta*S*I\n  I: beta*S*I - gamma*I\ninitial: { S: 0.99, I: 0.01 }'
        }
      />
    </Step>
  );
}
