import { InputError, locating, suggestion, unknownName, type Place } from '../core/errors.ts';
import { message } from '../core/message.ts';

/** The props that an author gave a component in MDX, where no compiler checks them. */
export interface AuthorProps {
  text(name: string): string;
  optionalText(name: string): string | undefined;
  list(name: string): string[];
  optionalList(name: string): string[] | undefined;
}

export function placeFrom(writtenAt: unknown): Place {
  const match = /^(.*):(\d+)$/.exec(String(writtenAt));
  return match ? { file: match[1], line: Number(match[2]) } : {};
}

/** Drops the stack trace of an author's mistake, which would bury the one line that helps. */
export function withoutStack<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError || error instanceof AggregateError) error.stack = error.message;
    throw error;
  }
}

/**
 * Runs `read` on a component's props, and then refuses any prop that it did not ask for.
 * Every input error gets the file and line where the component was written.
 */
export function authored<T>(props: Readonly<Record<string, unknown>>, read: (props: AuthorProps) => T): T {
  const { writtenAt, ...given } = props;
  const asked = new Set<string>();
  const valueOf = (name: string): unknown => {
    asked.add(name);
    return given[name];
  };
  const text = (name: string): string => {
    const value = valueOf(name);
    if (typeof value === 'string' && value !== '') return value;
    throw new InputError(message('This component needs "{name}" as text. Write {name}="…".', { name }));
  };
  const list = (name: string): string[] => {
    const value = valueOf(name);
    if (Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === 'string'))
      return value;
    throw new InputError(
      message('This component needs "{name}" as a list of texts. Write {name}={["a", "b"]}.', { name }),
    );
  };
  const readAll = (): T => {
    const result = read({
      text,
      list,
      optionalText: (name) => (valueOf(name) === undefined ? undefined : text(name)),
      optionalList: (name) => (valueOf(name) === undefined ? undefined : list(name)),
    });
    const name = Object.keys(given).find((key) => !asked.has(key));
    if (name === undefined) return result;
    throw new InputError(
      asked.size === 0
        ? message('This component takes no props. Remove "{name}".', { name })
        : message('This component has no prop "{name}". {hint}', { name, hint: suggestion(name, asked) }),
    );
  };
  return withoutStack(() => locating(placeFrom(writtenAt), readAll));
}

/** The item that a prop names. */
export function chosen<T>(name: string, items: ReadonlyMap<string, T>): T {
  const item = items.get(name);
  if (item !== undefined) return item;
  throw new InputError(unknownName(name, items.keys()));
}
