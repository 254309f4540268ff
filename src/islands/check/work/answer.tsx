import type { JSX } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { checkClaims } from '../../../core/claims/check.ts';
import { printedSpectra } from '../../../core/claims/printed-spectra.ts';
import { readClaimSet } from '../../../core/claims/read-claims.ts';
import { reportJson } from '../../../core/claims/report-json.ts';
import type { Report } from '../../../core/claims/result.ts';
import { typesetter } from '../../../core/claims/typeset.ts';
import { InputError, NotComputable } from '../../../core/errors.ts';
import { decodeText } from '../../../core/formats/decode.ts';
import { EXPORTS } from '../../../core/formats/exports.ts';
import { modelWarnings } from '../../../core/formats/warnings.ts';
import { message, type Message } from '../../../core/message.ts';
import { inputsOf } from '../../../core/model/scenario.ts';
import type { Translator } from '../../../i18n/translator.ts';
import { firstSummary } from '../../calculator/first-summary.ts';
import { labelText, type LabelText } from '../../calculator/label-text.ts';
import { outlineOf } from '../../calculator/make-outline.ts';
import { Ledger } from '../../claims/Ledger.tsx';
import { FlowDiagram } from '../../diagram/FlowDiagram.tsx';
import type { Draft } from '../draft/draft.ts';
import { readDraft } from '../read/read-draft.ts';
import type { Reading } from '../read/reading.ts';
import { engineFor } from './engine.ts';
import type { Findings, Reply, Request, SectionId } from './protocol.ts';
import { safeTex } from './safe-tex.ts';
import { ModelAsRead, Numbers, Warnings } from './sections.tsx';
import { Symbolic } from './Symbolic.tsx';

type Send = (reply: Reply) => void;

const STEPS = 7;

export function reasonOf(error: unknown): Message {
  if (error instanceof NotComputable) return error.reason;
  if (error instanceof InputError) return error.problem;
  return message('The calculation stopped unexpectedly ({detail}).', { detail: String(error) });
}

function typeset(reading: Reading): Reading {
  const set = <T extends { maths: string }>(item: T, display: boolean): T => ({
    ...item,
    maths: safeTex(item.maths, { display }),
  });
  return {
    ...reading,
    understood: reading.understood.map((item) => set(item, item.field !== 'table')),
    questions: reading.questions.map((question) => ({
      ...question,
      choices: question.choices.map((choice) => set(choice, false)),
    })),
  };
}

function check(draft: Draft, t: Translator, send: Send): void {
  const { reading, assembled } = readDraft(draft, t);
  const give = (findings: Findings): void => send({ kind: 'findings', findings });
  if (!assembled) return give({ refused: typeset(reading) });
  const { claimSet } = assembled;
  const { model } = claimSet;
  const maths = { t, renderTex: safeTex };
  let step = 0;
  /** A part that fails gives its reason, and the rest carry on. */
  const section = (id: SectionId, doing: Message, content: () => JSX.Element): void => {
    send({ kind: 'progress', doing, fraction: ++step / STEPS });
    let html: string;
    try {
      html = renderToString(content());
    } catch (error) {
      html = renderToString(<p class="result-missing">{t(reasonOf(error))}</p>);
    }
    give({ sections: { [id]: html } });
  };
  const unconfirmed =
    reading.infection?.status === 'proposed' && model.infected.length > 0
      ? message(
          'The infected states ({states}) and their new-infection terms are an unconfirmed proposal. R₀, and every verdict that involves it or an equilibrium, rests on them.',
          { states: model.infected.join(', ') },
        )
      : undefined;
  const source = unconfirmed ? `# ${t(unconfirmed)}\n${assembled.text}` : assembled.text;
  const notes = reading.remarks.map(({ text }) => text);
  give({
    source,
    exports: EXPORTS.map(({ id, label, extension, mediaType }) => ({ id, label, extension, mediaType })),
  });

  section('model', message('Typesetting the model…'), () => <ModelAsRead view={maths} model={model} />);
  section('warnings', message('Looking over the model…'), () => (
    <Warnings
      t={t}
      warnings={[...modelWarnings(model, inputsOf(model, { scenario: model.scenarios[0]?.id })), ...notes]}
    />
  ));
  let report: Report = { claims: [], derivations: [], values: new Map(), problems: [] };
  section('ledger', message('Judging the printed results, and looking for causes…'), () => {
    report = checkClaims(claimSet);
    const caveats = unconfirmed ? [unconfirmed] : [];
    const mistakes = report.problems.map(({ problem, place }) =>
      message('At {path} in the model file: {problem}', { path: place.path ?? '', problem }),
    );
    give({
      json: JSON.stringify(
        { ...reportJson(claimSet, report), caveats: [...caveats, ...mistakes].map((text) => t(text)) },
        null,
        2,
      ),
    });
    const style = { decimalComma: t.decimalComma, wording: t.wording, language: t.locale };
    return (
      <>
        {[...caveats, ...mistakes].map((text) => (
          <p class="check-caveat">{t(text)}</p>
        ))}
        {report.claims.length > 0 ? (
          <Ledger view={{ ...maths, claimSet, report, typeset: typesetter(claimSet, style) }} />
        ) : (
          <p class="soft">{t('No printed result has been entered, so there is nothing to judge.')}</p>
        )}
      </>
    );
  });
  const filled = labelText(t, { claimSet, report });
  const text: LabelText = (label) => {
    try {
      return filled(label);
    } catch {
      // Braces in a label that name no value are only text.
      return t.text(label);
    }
  };
  section('numbers', message('Finding R₀ and the equilibria…'), () => {
    const whereOf = (claim: string): string | undefined => {
      const where = claimSet.claims.find(({ id }) => id === claim)?.where;
      return where && text(where);
    };
    const { engine, formulas } = engineFor(claimSet);
    const outline = outlineOf(model, engine, {
      text,
      formulas: formulas.map(({ claim, disease }) => ({ disease, where: whereOf(claim) })),
      spectra: printedSpectra(claimSet, report).map(({ claim, scenario = '', ...rest }) => ({
        ...rest,
        preset: scenario,
        where: whereOf(claim),
      })),
    });
    give({ outline });
    return <Numbers t={t} outline={outline} summary={firstSummary(engine, outline, undefined)} />;
  });
  section('diagram', message('Drawing the flow diagram…'), () => (
    <FlowDiagram t={t} model={model} text={text} />
  ));
  section('symbolic', message('Working out the matrices in symbols…'), () => (
    <Symbolic view={maths} model={model} />
  ));
}

export async function answer(request: Request, t: Translator, send: Send): Promise<void> {
  switch (request.kind) {
    case 'read':
      return send({ kind: 'reading', reading: typeset(readDraft(request.draft, t).reading) });
    case 'check':
      return check(request.draft, t, send);
    case 'decode':
      return send({ kind: 'text', text: decodeText(new Uint8Array(await request.file.arrayBuffer())) });
    case 'export': {
      const { format, source } = request;
      const chosen = EXPORTS.find(({ id }) => id === format);
      // The model file is the one that was checked, claims and all.
      const text = chosen && format !== 'model' ? chosen.write(readClaimSet(source).model) : source;
      return send({ kind: 'text', text });
    }
  }
}
