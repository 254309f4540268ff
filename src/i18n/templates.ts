import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

/** What the build and the tests need to know of one source file. */
interface Scanned {
  readonly templates: readonly string[];
  /** The project's own files that it runs: imports, lazy imports and workers, but not types. */
  readonly imports: readonly string[];
}

const SOURCE = /\.(?:tsx?|astro)$/;
const WORDING_CALL = /(?:^|\.)(?:t|message)$/;

/** An Astro file is a script and then markup, which is close enough to TSX once its blocks of other languages are out. */
function asTsx(astro: string): string {
  const [, script = '', markup = astro] = /^---\n([^]*?)\n---\n([^]*)$/.exec(astro) ?? [];
  const blocks = /<(script|style)\b(?:[^>]*[^/>])?>([^]*?)<\/\1>|<![^>]*>/g;
  const scripts = [...markup.matchAll(blocks)].flatMap(([, tag, body]) => (tag === 'script' ? body : []));
  return [script, ...scripts, `;<>${markup.replace(blocks, '')}</>`].join('\n');
}

export function scanSource(file: string, text: string): Scanned {
  const templates: string[] = [];
  const paths: string[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) && node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword)
      return;
    if (ts.isCallExpression(node) && WORDING_CALL.test(node.expression.getText(source))) {
      const [first] = node.arguments;
      if (first && ts.isStringLiteralLike(first)) templates.push(first.text);
    }
    if (ts.isStringLiteral(node) && /^\.\.?\//.test(node.text) && SOURCE.test(node.text))
      paths.push(node.text);
    ts.forEachChild(node, visit);
  };
  const [name, code] = file.endsWith('.astro') ? [`${file}.tsx`, asTsx(text)] : [file, text];
  const source = ts.createSourceFile(name, code, ts.ScriptTarget.Latest);
  visit(source);
  return { templates, imports: paths.map((path) => join(dirname(file), path)) };
}

/** By path. It is scanned again only when its text has changed, as it may under the development server. */
const scans = new Map<string, Scanned & { readonly text: string }>();

function scanFile(file: string): Scanned {
  const text = readFileSync(file, 'utf8');
  const known = scans.get(file);
  const scanned = known?.text === text ? known : { ...scanSource(file, text), text };
  scans.set(file, scanned);
  return scanned;
}

/** The templates of these files and of all that they run, each with the first file that has it. */
export function templatesFrom(entries: readonly string[]): Map<string, string> {
  const found = new Map<string, string>();
  const files = new Set(entries.map((entry) => join(entry)));
  for (const file of files) {
    const { templates, imports } = scanFile(file);
    for (const template of templates) if (!found.has(template)) found.set(template, file);
    for (const path of imports) if (existsSync(path)) files.add(path);
  }
  return found;
}

export function sourcesIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => SOURCE.test(file))
    .map((file) => join(folder, file))
    .sort();
}
