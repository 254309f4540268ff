import { spellGreek } from '../symbol-name.ts';

/** MATLAB reads 63 characters of a name, and a suffix may follow. */
const LONGEST_NAME = 50;
const LONGEST_COMMENT = 200;

function asciiName(name: string): string {
  const plain = spellGreek(name.normalize('NFKD')).replace(/\W/g, '').slice(0, LONGEST_NAME);
  return /^[A-Za-z]/.test(plain) ? plain : `x${plain}`;
}

/** Distinct ASCII identifiers, none of them reserved. A name that can stay as it is does. */
export function identifiers(names: readonly string[], reserved: ReadonlySet<string>): Map<string, string> {
  const kept = names.filter((name) => name === asciiName(name) && !reserved.has(name));
  const chosen = new Map(kept.map((name) => [name, name]));
  const taken = new Set([...reserved, ...kept]);
  for (const name of names) {
    if (chosen.has(name)) continue;
    const stem = asciiName(name);
    let identifier = stem;
    for (let count = 1; taken.has(identifier); count++) identifier = `${stem}_${count > 1 ? count : ''}`;
    taken.add(identifier);
    chosen.set(name, identifier);
  }
  return chosen;
}

/** The words of a script's own code, outside its comments, strings and attributes. */
export function wordsOf(code: string): string[] {
  return code.replace(/"[^"\n]*"|'[^'\n]*'|(?:#|% ).*|(?<=[\w)\]])\.\w+/g, ' ').match(/\b[A-Za-z]\w*/g) ?? [];
}

/** One line without control characters, and without the braces that open a block comment in MATLAB. */
export function commentText(text: string): string {
  const line = text
    .replace(/[\p{C}\s]+/gu, ' ')
    .replaceAll('{', '(')
    .replaceAll('}', ')');
  return [...line.trim()].slice(0, LONGEST_COMMENT).join('');
}
