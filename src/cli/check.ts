import { checkClaims } from '../core/claims/check.ts';
import { reportJson, type ReportJson } from '../core/claims/report-json.ts';
import { FORMAT_VERSION } from '../core/model/model.ts';
import { bundledPapers, readClaimsAt } from './files.ts';
import { readOptions } from './options.ts';
import { reportText } from './report-text.ts';
import { print, printJson, section } from './terminal.ts';

function reportAt(path: string): { report: ReportJson; text: string } {
  const claimSet = readClaimsAt(path);
  const checked = checkClaims(claimSet);
  if (checked.problems.length > 0) throw new AggregateError(checked.problems);
  const report = reportJson(claimSet, checked);
  return { report, text: reportText(report, checked.derivations.length) };
}

export function check(args: string[]): number {
  const { values, positionals } = readOptions(
    args,
    { json: { type: 'boolean' }, strict: { type: 'boolean' } },
    1,
  );
  let claims: ReportJson['claims'];
  if (positionals.length > 0) {
    const { report, text } = reportAt(positionals[0]);
    claims = report.claims;
    if (values.json) printJson(report);
    else print(text);
  } else {
    const papers = bundledPapers().map(({ slug, folder }) => ({ slug, ...reportAt(folder) }));
    claims = papers.flatMap(({ slug, report }) => report.claims.map((claim) => ({ paper: slug, ...claim })));
    if (values.json)
      printJson({
        formatVersion: FORMAT_VERSION,
        claims,
        papers: papers.map(({ slug, report }) => ({ slug, findings: report.findings })),
      });
    else print(papers.map(({ slug, text }) => section(slug, text)).join('\n\n'));
  }
  return values.strict && claims.some(({ verdict }) => verdict === 'differs') ? 1 : 0;
}
