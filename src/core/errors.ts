import { message, messageText, type Message } from './message.ts';

export interface Place {
  readonly file?: string;
  readonly line?: number;
  /** The keys that lead to the value, such as `equations.S`. */
  readonly path?: string;
}

/** Input that the user can mend. `problem` says what is wrong and how to mend it. */
export class InputError extends Error {
  readonly problem: Message;
  readonly place: Place;

  constructor(problem: Message, place: Place = {}) {
    const position = [place.file, place.line].filter((part) => part !== undefined).join(':');
    super([position, place.path, messageText(problem)].filter(Boolean).join(': '));
    this.name = 'InputError';
    this.problem = problem;
    this.place = place;
  }
}

/** Valid input for which a result does not exist or was not reached. Never stand a number in for it. */
export class NotComputable extends Error {
  readonly reason: Message;

  constructor(reason: Message) {
    super(messageText(reason));
    this.name = 'NotComputable';
    this.reason = reason;
  }
}

export type Attempt<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly reason: Message };

/** Turns `NotComputable` into data that can be shown or sent from a worker; other errors pass through. */
export function attempt<T>(compute: () => T): Attempt<T> {
  try {
    return { ok: true, value: compute() };
  } catch (error) {
    if (error instanceof NotComputable) return { ok: false, reason: error.reason };
    throw error;
  }
}

/** Runs `read`, giving `place` to any input error that does not yet know where it is. */
export function locating<T>(place: Place, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError && error.place.line === undefined)
      throw new InputError(error.problem, place);
    throw error;
  }
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++) {
      next[j] = Math.min(row[j] + 1, next[j - 1] + 1, row[j - 1] + Number(a[i - 1] !== b[j - 1]));
    }
    row = next;
  }
  return row[b.length];
}

const MOST_CHOICES_LISTED = 30;

/** The remedy for an unknown name: the known name that it resembles, or else the list of them. */
export function suggestion(name: string, known: Iterable<string>): Message {
  const choices = [...known];
  if (choices.length === 0) return message('None is defined.');
  const allowed = Math.min(2, Math.floor(name.length / 3));
  const near = choices.find(
    (choice) =>
      Math.abs(choice.length - name.length) <= allowed &&
      editDistance(choice.toLowerCase(), name.toLowerCase()) <= allowed,
  );
  if (near !== undefined) return message('Did you mean "{name}"?', { name: near });
  const listed = choices.slice(0, MOST_CHOICES_LISTED).join(', ');
  return message('Choose from: {choices}.', {
    choices: choices.length > MOST_CHOICES_LISTED ? `${listed}, …` : listed,
  });
}

export function unknownName(name: string, known: Iterable<string>): Message {
  return message('"{name}" is not known here. {hint}', { name, hint: suggestion(name, known) });
}
