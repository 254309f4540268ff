const LONGEST_EXCERPT = 60;

/** As much of a reader's text as a message quotes. */
export function excerpt(text: string): string {
  const trimmed = text.trim();
  return trimmed.length > LONGEST_EXCERPT ? `${trimmed.slice(0, LONGEST_EXCERPT)}…` : trimmed;
}
