import { readClaimsAt } from '../../src/cli/files.ts';
import { checkClaims } from '../../src/core/claims/check.ts';

/** A bundled paper, checked, with its results by id. */
export function checkedPaper(slug) {
  const report = checkClaims(readClaimsAt(`content/papers/${slug}`));
  return {
    report,
    claim: (id) => report.claims.find(({ claim }) => claim.id === id),
    idsWith: (verdict) =>
      report.claims.filter((result) => result.verdict === verdict).map(({ claim }) => claim.id),
  };
}
