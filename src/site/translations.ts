import type { Source } from '../core/claims/read-claims.ts';
import { readDocument } from '../core/model/document.ts';
import { textsIn } from './authored-texts.ts';

/** A sidecar such as `id.yaml` maps English texts to their translations, so a reworded text is seen to lack one. */
export function readTranslations({ text, file }: Source): Map<string, string> {
  return new Map(
    readDocument(text, file)
      .entries()
      .map(([english, field]) => [english, field.text()]),
  );
}

/** Fills in, in place, the texts that were not written with this language beside the English. */
export function addTranslations(
  data: unknown,
  language: string,
  translations: ReadonlyMap<string, string>,
): void {
  for (const text of textsIn(data)) {
    const translation = text[language] ?? translations.get(text.en);
    if (translation !== undefined) Object.assign(text, { [language]: translation });
  }
}

/** English texts that have words and no translation. A bare "(3.1)" needs none. */
export function untranslated(data: unknown, language: string): string[] {
  const lacking = textsIn(data)
    .filter((text) => text[language] === undefined)
    .map(({ en }) => en);
  return [...new Set(lacking)].filter((english) => /\p{L}{2}/u.test(english.replace(/\$[^$]*\$/g, '')));
}
