import type { JSX } from 'preact';
import { message } from '../../../core/message.ts';
import { same, withPair } from '../draft/draft.ts';
import type { Reading } from '../read/reading.ts';
import { Name } from './ModelSteps.tsx';
import { controlOf, idOf, Questions, Remarks, Step, Understood, type Form } from './parts.tsx';

function Proposal({
  form,
  infection,
}: {
  form: Form;
  infection: NonNullable<Reading['infection']>;
}): JSX.Element {
  const { t, draft, edit } = form;
  const edited = new Map(draft.terms);
  const terms = infection.terms.map(([name, text]) => [name, edited.get(name) ?? text] as const);
  const infected = draft.infected ?? terms.map(([name]) => name);
  const toggle = (name: string): void =>
    edit({
      infected: infected.includes(name) ? infected.filter((other) => other !== name) : [...infected, name],
    });
  return (
    <>
      <fieldset id={idOf('infected')} tabIndex={-1} class="check-states">
        <legend>{t('Infected states')}</legend>
        {infection.states.map((name) => (
          <label key={name} class="check-choice">
            <input type="checkbox" checked={infected.includes(name)} onChange={() => toggle(name)} />
            <span>
              <Name name={name} />
            </span>
          </label>
        ))}
      </fieldset>
      <Remarks form={form} field="infected" />
      {terms.length === 0 && (
        <p class="check-note">
          {t('With no infected state there are equilibria and trajectories, but no R₀.')}
        </p>
      )}
      {terms.map(([name, text]) => {
        const at = { form, field: `term:${name}` } as const;
        return (
          <div key={name} class="check-pair check-term">
            <div>
              <label class="check-field">
                <span>{t('New infections entering {name}', { name })}</span>
                <input
                  type="text"
                  {...controlOf(at)}
                  value={text}
                  onInput={(event) => edit({ terms: withPair(draft.terms, name, event.currentTarget.value) })}
                />
              </label>
              <Remarks {...at} />
              <Questions {...at} answers={draft.answers} onAnswer={(answers) => edit({ answers })} />
            </div>
            <Understood {...at} />
          </div>
        );
      })}
      <div class="check-line">
        {terms.length > 0 && (
          <label class="check-choice check-confirm">
            <input
              type="checkbox"
              checked={same(terms, draft.confirmed)}
              onChange={(event) => edit({ confirmed: event.currentTarget.checked ? terms : null })}
            />
            {t('These are the paper’s infected states and new infections')}
          </label>
        )}
        {(draft.infected !== null || draft.terms.length > 0) && (
          <button
            type="button"
            class="check-link"
            onClick={() => form.replace({ infected: null, terms: [] }, message('The proposal is back.'))}
          >
            {t('Go back to the proposal')}
          </button>
        )}
      </div>
    </>
  );
}

export function InfectionStep({ form }: { readonly form: Form }): JSX.Element {
  const { t, reading } = form;
  const infection = reading?.infection;
  return (
    <Step
      t={t}
      name="infection"
      title={t('Confirm what counts as infection')}
      hint={t(
        'R₀ depends on which states are infected and which terms are new infections. They are proposed from the equations, and the paper may choose otherwise.',
      )}
    >
      {!infection ? (
        <p class="check-note">{t('A proposal appears here once the model above is complete.')}</p>
      ) : infection.status === 'stated' ? (
        <p class="check-note">
          {t('The file states them. The infected states are {states}.', {
            states: t.list(infection.terms.map(([name]) => name)),
          })}
        </p>
      ) : (
        <Proposal form={form} infection={infection} />
      )}
    </Step>
  );
}
