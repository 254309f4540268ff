// Every way in ends as one model file, so the page judges exactly what `epicheck check` would.
import { stringify } from 'yaml';
import { nextGeneration } from '../../../core/analysis/next-generation.ts';
import { readClaimSet } from '../../../core/claims/read-claims.ts';
import { attempt } from '../../../core/errors.ts';
import { printText } from '../../../core/expression/print-text.ts';
import type { Expression } from '../../../core/expression/tree.ts';
import { isSbml, readSbml } from '../../../core/formats/sbml/read-sbml.ts';
import { writeModel } from '../../../core/formats/write-model.ts';
import { message } from '../../../core/message.ts';
import { compileSystem } from '../../../core/model/compile-system.ts';
import { readDocument } from '../../../core/model/document.ts';
import type { Field } from '../../../core/model/field.ts';
import { namesOf, texSymbols, type Model } from '../../../core/model/model.ts';
import { proposeInfection } from '../../../core/model/propose.ts';
import { inputsOf } from '../../../core/model/scenario.ts';
import type { Translator } from '../../../i18n/translator.ts';
import { same, type Draft, type Pairs, type Row } from '../draft/draft.ts';
import { readFormula } from './formula.ts';
import { givesR0, PapersR0 } from './papers-r0.ts';
import { pastedModel } from './pasted-model.ts';
import { atField, complain, isBlocked, note, type Assembled, type FieldId, type Reading } from './reading.ts';
import { rowFormula } from './row-formula.ts';
import { rowClaim } from './row-claim.ts';

function fileModel({ file }: Draft, reading: Reading): Assembled | undefined {
  if (file.trim() === '') return void complain(reading, 'file', message('Open, drop or type a model file.'));
  return atField(reading, 'file', () => {
    const sbml = isSbml(file) ? readSbml(file) : undefined;
    note(reading, 'file', ...(sbml?.notes ?? []));
    const text = sbml ? writeModel(sbml.model) : file;
    return { text, claimSet: readClaimSet(text) };
  });
}

function contentOf(field: Field): unknown {
  if (field.isMap) return new Map(field.entries().map(([key, value]) => [key, contentOf(value)]));
  return field.isList ? field.items().map(contentOf) : field.optional((scalar) => scalar.text());
}

/** The file with some of its keys set, and claims added to its own. */
function extended({ text }: Assembled, keys: object, claims: readonly object[] = []): Assembled {
  const entries = readDocument(text).entries();
  const file = new Map([
    ...entries.map(([key, field]) => [key, contentOf(field)] as const),
    ...Object.entries(keys),
  ]);
  const own = new Map(entries).get('claims')?.items().map(contentOf) ?? [];
  if (claims.length > 0) file.set('claims', [...own, ...claims]);
  const result = stringify(file, { schema: 'failsafe', lineWidth: 0, aliasDuplicateObjects: false });
  return { text: result, claimSet: readClaimSet(result) };
}

function withTerms(base: Assembled, draft: Draft, reading: Reading): Assembled | undefined {
  const { model } = base.claimSet;
  const states = namesOf(model.states);
  if (model.infected.length > 0) {
    reading.infection = { states, terms: model.infected.map((name) => [name, '']), status: 'stated' };
    return base;
  }
  const chosen = draft.infected?.filter((name) => states.includes(name));
  const proposal = chosen?.length === 0 ? undefined : attempt(() => proposeInfection(model, chosen));
  if (proposal?.ok === false) note(reading, 'infected', proposal.reason);
  const proposed = proposal?.ok ? proposal.value : undefined;
  const infected = states.filter((name) => (chosen ?? proposed?.infected)?.includes(name));
  const edited = new Map(draft.terms);
  const terms: Pairs = infected.map((name) => {
    const term = proposed?.newInfections.get(name);
    return [name, edited.get(name) ?? (term ? printText(term) : '0')];
  });
  reading.infection = { states, terms, status: same(terms, draft.confirmed) ? 'confirmed' : 'proposed' };
  if (infected.length === 0) return base;

  const written = terms.flatMap(([name, text]): Pairs => {
    const field = `term:${name}` as const;
    const term = atField(reading, field, () =>
      readFormula(text.trim() || '0', texSymbols(model), { reading, field, answers: draft.answers }),
    );
    if (!term || printText(term) === '0') return [];
    return [[name, printText(term)]];
  });
  if (isBlocked(reading)) return undefined;
  return atField(
    reading,
    ({ place }) => [
      infected
        .filter((name) => place.path === `newInfections.${name}`)
        .map((name): FieldId => `term:${name}`)[0] ?? 'infected',
    ],
    () => extended(base, { infected, newInfections: new Map(written) }),
  );
}

function diseasesOf(model: Model): string[] {
  if (model.diseases.length > 0 || model.infected.length === 0) return model.diseases.map(({ id }) => id);
  const found = attempt(() => nextGeneration(compileSystem(model), inputsOf(model)));
  return found.ok ? found.value.diseases.map(({ id }) => id) : [];
}

function withRows(base: Assembled, { rows }: Draft, reading: Reading, t: Translator): Assembled | undefined {
  const { model, claims: own, derivations } = base.claimSet;
  if (rows.some(({ kind }) => kind === 'disease-r0')) reading.diseases = diseasesOf(model);
  const taken = new Set([...own, ...derivations].map(({ id }) => id));
  const r0 = new PapersR0(model);
  const claimIn = (row: Row, i: number): { field: FieldId; id: string; claim: object }[] => {
    const field = `row:${i}` as const;
    let id = `result-${i + 1}`;
    while (taken.has(id)) id += 'b';
    const formula = (text: string): Expression => rowFormula(text, { row, field, model, r0, reading });
    const context = { t, states: namesOf(model.states), diseases: reading.diseases, formula };
    const claim = atField(reading, field, () => rowClaim(row, id, context));
    return claim ? [{ field, id, claim }] : [];
  };
  // These come first, since the others may use their formula.
  const ofR0 = rows.map((row, i) => (givesR0(row) ? claimIn(row, i) : undefined));
  const claims = rows.flatMap((row, i) => ofR0[i] ?? claimIn(row, i));
  const adding = (added: typeof claims): Assembled =>
    extended(
      base,
      {},
      added.map(({ claim }) => claim),
    );
  if (claims.length === 0) return base;
  // The reader stops at its first complaint, so only then is each row read alone, to place them all.
  const together = atField({ ...reading, remarks: [] }, 'file', () => adding(claims));
  if (together) return together;
  for (const row of claims)
    atField(
      reading,
      () => [row.field],
      () => adding([row]),
    );
  return isBlocked(reading)
    ? undefined
    : atField(
        reading,
        () => [claims[0].field],
        () => adding(claims),
      );
}

/** `assembled` is there only if no field has a problem. */
export function readDraft(draft: Draft, t: Translator): { reading: Reading; assembled?: Assembled } {
  const reading: Reading = { remarks: [], questions: [], understood: [], wanted: [], diseases: [] };
  const plain = (draft.source === 'file' ? fileModel : pastedModel)(draft, reading);
  const infected = plain && withTerms(plain, draft, reading);
  const assembled = infected && withRows(infected, draft, reading, t);
  return { reading, assembled: isBlocked(reading) ? undefined : assembled };
}
