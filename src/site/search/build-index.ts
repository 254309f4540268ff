import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { close, createIndex } from 'pagefind';
import type { ClaimJson, ReportJson } from '../../core/claims/report-json.ts';
import { INDEX_FOLDER, numbersFile } from '../../islands/search/destination.ts';
import { numbersIn, type NumberRecord } from '../../islands/search/numbers.ts';
import { withSpellings } from '../../islands/search/words.ts';
import { builtTexts } from '../built-site.ts';
import { readPassages, type Passage } from './passages.ts';

/** Pagefind's ready-made interfaces, which the site does not use. */
const UNUSED_FILE = /^pagefind-(.*ui|highlight)\./;

function numbersOf(value: unknown): number[] {
  if (typeof value === 'number') return [value];
  return value && typeof value === 'object' ? Object.values(value).flatMap(numbersOf) : [];
}

/** The claims about numbers of the paper or guide at `path`, in whichever language. */
function numberClaims(folder: string, path: string): ClaimJson[] {
  const file = join(folder, /(papers|guides)\/[^/]+\/$/.exec(path)?.[0] ?? path, 'report.json');
  if (!existsSync(file)) return [];
  return (JSON.parse(readFileSync(file, 'utf8')) as ReportJson).claims.filter(
    ({ kind }) => kind === 'numbers',
  );
}

function numberRecord({ text, ...destination }: Passage, claim: ClaimJson | undefined): NumberRecord {
  return {
    ...destination,
    printed: [claim?.printed ?? []].flat(2),
    computed: numbersOf(claim?.computed),
    // Whole numbers in prose are mostly those of sections, tables and equations.
    mentioned: [...new Set(numbersIn(`${destination.title} ${text}`))].filter((number) =>
      /[.,]|\d{3}/.test(number),
    ),
  };
}

function succeeded<Response extends { errors: string[] }>(response: Response): Response {
  if (response.errors.length > 0) throw new Error(`Pagefind: ${response.errors.join('\n')}`);
  return response;
}

/** Writes both indexes of the built site in `folder`, and counts their passages. Neither holds the base path. */
async function buildIndex(folder: string): Promise<number> {
  const write = (file: string, content: Uint8Array | string): void => {
    const target = join(folder, INDEX_FOLDER, file);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, content);
  };
  const numbers = new Map<string, NumberRecord[]>();
  let count = 0;
  try {
    const { index } = succeeded(await createIndex());
    if (!index) throw new Error('Pagefind made no index.');
    for (const [file, html] of builtTexts(folder, 'index.html')) {
      const path = file.replace(/index\.html$/, '');
      const { language, passages } = readPassages(html, path);
      if (passages.length === 0) continue;
      const claims = new Map(numberClaims(folder, path).map((claim) => [`${path}#${claim.id}`, claim]));
      const records = passages
        .map((passage) => numberRecord(passage, claims.get(passage.path)))
        .filter(({ printed, mentioned }) => printed.length + mentioned.length > 0);
      if (!numbers.has(language)) numbers.set(language, []);
      numbers.get(language)?.push(...records);
      count += passages.length;
      await Promise.all(
        passages.map(async ({ path: url, text, title, page, kind, verdict }) => {
          const content = withSpellings(text, title);
          const meta = { title, page, kind, ...(verdict && { verdict }) };
          succeeded(await index.addCustomRecord({ url, language, content, meta }));
        }),
      );
    }
    for (const { path, content } of succeeded(await index.getFiles()).files)
      if (!UNUSED_FILE.test(path)) write(path, content);
  } finally {
    await close();
  }
  for (const [language, records] of numbers) write(numbersFile(language), JSON.stringify(records));
  return count;
}

export function searchIndex(): AstroIntegration {
  return {
    name: 'search-index',
    hooks: {
      'astro:build:done': async ({ dir, logger }) => {
        logger.info(`${await buildIndex(fileURLToPath(dir))} passages indexed`);
      },
    },
  };
}
