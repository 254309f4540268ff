import { slotText, splitProse, type ProsePart } from '../core/claims/prose.ts';
import type { Source } from '../core/claims/read-claims.ts';
import type { ClaimResult } from '../core/claims/result.ts';
import { InputError, type Place } from '../core/errors.ts';
import { message } from '../core/message.ts';
import { renderTex } from '../islands/maths/tex.ts';
import { texIn, textsIn } from './authored-texts.ts';
import type { Paper } from './papers.ts';

/** All that an author wrote as TeX, or in a text of any language. */
function authoredParts({ claimSet }: Paper): ProsePart[] {
  const texts = textsIn(claimSet).flatMap((text) => Object.values(text).map(String));
  return [...texIn(claimSet).map((tex) => ({ kind: 'tex', tex }) as const), ...texts.flatMap(splitProse)];
}

/** The ways that a part may be spelt in YAML, the most telling first. Double quotes double its backslashes. */
function spellings(part: ProsePart): string[] {
  if (part.kind === 'value') return [`{{${part.name}}}`, part.name];
  if (part.kind === 'printed') return [`printed:${part.claim}}}`, `printed:${part.claim}`];
  const written = part.kind === 'text' ? [part.text] : [`$${part.tex}$`, part.tex];
  return written.flatMap((text) => [text, text.replaceAll('\\', '\\\\')]);
}

/** Texts do not keep their places, so the part is looked for, across any line breaks. */
function placeOf(part: ProsePart, sources: readonly Source[]): Place {
  for (const spelling of spellings(part)) {
    const pattern = new RegExp(spelling.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replace(/\s+/g, '\\s+'));
    for (const { text, file } of sources) {
      const index = text.search(pattern);
      if (index >= 0) return { file, line: text.slice(0, index).split('\n').length };
    }
  }
  return { file: sources.map(({ file }) => file).join(', ') };
}

function checkPart(part: ProsePart, paper: Paper): void {
  if (part.kind === 'tex') renderTex(part.tex);
  else if (part.kind !== 'text') slotText(part, paper);
  else if (/\$|\{\{/.test(part.text))
    throw new InputError(message('A "$" or "{{" is opened and never closed. Close it.'));
}

function textProblems(paper: Paper, sources: readonly Source[]): InputError[] {
  return authoredParts(paper).flatMap((part) => {
    try {
      checkPart(part, paper);
      return [];
    } catch (error) {
      if (error instanceof InputError) return [new InputError(error.problem, placeOf(part, sources))];
      throw error;
    }
  });
}

/** On a published page a claim is unchecked only because its author said so, never because a check failed. */
function uncheckedProblem({ claim, verdict, working }: ClaimResult): InputError[] {
  const { assertion } = claim;
  const intended =
    assertion.kind === 'unchecked' || (assertion.kind === 'formula' && assertion.undefinedSymbols.length > 0);
  if (verdict !== 'unchecked' || intended) return [];
  const problem = message(
    'The claim "{id}" could not be judged. {reason} Mend it, or give your own reason under "unchecked".',
    {
      id: claim.id,
      reason: working.at(-1) ?? '',
    },
  );
  return [new InputError(problem, claim.place)];
}

/** The mistakes of an annotation that its files could be read in spite of. */
export function paperProblems(paper: Paper, sources: readonly Source[]): InputError[] {
  const { problems, claims } = paper.report;
  return [...problems, ...claims.flatMap(uncheckedProblem), ...textProblems(paper, sources)];
}
