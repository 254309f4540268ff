// Parts of the report. The worker renders them, so that no layout or typesetting runs on the page's thread.
import type { JSX } from 'preact';
import { ZERO } from '../../../core/expression/algebra.ts';
import { printTex } from '../../../core/expression/print-tex.ts';
import type { Expression } from '../../../core/expression/tree.ts';
import type { Message } from '../../../core/message.ts';
import { texSymbols, type Model } from '../../../core/model/model.ts';
import type { Translator } from '../../../i18n/translator.ts';
import { outcomeSentence } from '../../calculator/outcome-sentence.ts';
import type { Outline } from '../../calculator/outline.ts';
import { ReproductionNumbers } from '../../calculator/ReproductionNumbers.tsx';
import type { Summary } from '../../calculator/summary-job.ts';
import { DisplayMaths, Maths } from '../../claims/Maths.tsx';
import type { MathsView } from '../../claims/view.ts';
import { Equilibria } from '../../results/Equilibria.tsx';

export interface ModelProps {
  readonly view: MathsView;
  readonly model: Model;
}

export function Warnings({ t, warnings }: { t: Translator; warnings: readonly Message[] }): JSX.Element {
  if (warnings.length === 0) return <p class="soft">{t('Nothing in the model calls for a warning.')}</p>;
  return (
    <ul class="check-warnings">
      {[...new Set(warnings.map((warning) => t(warning)))].map((warning) => (
        <li>{warning}</li>
      ))}
    </ul>
  );
}

export function ModelAsRead({ view, model }: ModelProps): JSX.Element {
  const { t } = view;
  const options = { symbols: texSymbols(model), decimalComma: t.decimalComma };
  const equals = (left: string, right: Expression): string => `${left} = ${printTex(right, options)}`;
  const { states, definitions, parameters } = model;
  const infected = states.filter(({ name }) => model.infected.includes(name));
  return (
    <>
      {states.map(({ tex, equation }) => (
        <DisplayMaths view={view} tex={equals(`\\frac{d{${tex}}}{dt}`, equation)} />
      ))}
      {definitions.map(({ tex, expression }) => (
        <DisplayMaths view={view} tex={equals(tex, expression)} />
      ))}
      {infected.length > 0 && <p class="kicker">{t('New infections')}</p>}
      {infected.map(({ tex, newInfections = ZERO }) => (
        <DisplayMaths view={view} tex={equals(`\\mathcal{F}_{${tex}}`, newInfections)} />
      ))}
      <p class="kicker">{t('Values')}</p>
      <ul class="symbol-values">
        {parameters.map(({ tex, text }) => (
          <li>
            <Maths view={view} tex={tex} /> = {text}
          </li>
        ))}
        {states.map(({ tex, initial }) => (
          <li>
            <Maths view={view} tex={equals(`{${tex}}(0)`, initial)} />
          </li>
        ))}
      </ul>
    </>
  );
}

export function Numbers({
  t,
  outline,
  summary,
}: {
  t: Translator;
  outline: Outline;
  summary: Summary;
}): JSX.Element {
  const [{ label }] = outline.presets;
  return (
    <>
      {label && <p class="soft">{t('Scenario: {label}', { label })}</p>}
      <ReproductionNumbers {...{ t, outline, summary }} />
      <p>{outcomeSentence(t, outline, summary)}</p>
      <Equilibria t={t} labels={outline} analysis={summary.analysis} />
    </>
  );
}
