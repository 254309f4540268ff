import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';
import { InputError, locating } from '../core/errors.ts';
import { readDigits } from '../core/digits.ts';
import { message } from '../core/message.ts';

type Parsed<Options extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

/** Parses a command's arguments; it takes at most `paths` that are not options. */
export function readOptions<const Options extends ParseArgsOptionsConfig>(
  args: string[],
  options: Options,
  paths: number,
): Parsed<Options> {
  let parsed: Parsed<Options>;
  try {
    parsed = parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    const detail = (error as Error).message.split(/\.\s/)[0];
    throw new InputError(message('{detail}. Run "epicheck --help" for the options.', { detail }));
  }
  const extra = parsed.positionals.at(paths);
  if (extra === undefined) return parsed;
  throw new InputError(
    message('"{extra}" is one argument too many. Run "epicheck --help" for the options.', { extra }),
  );
}

export function readNumber(text: string, option: string): number {
  return locating({ path: option }, () => {
    const digits = readDigits(text);
    if (!digits)
      throw new InputError(
        message('"{text}" is not a finite number. Write one such as 0.35 or 1/21.', { text }),
      );
    if (digits.asThousands === undefined) return digits.value;
    throw new InputError(
      message('"{text}" could be {decimal} or {thousands}. Write it one of those ways.', {
        text,
        decimal: digits.value,
        thousands: digits.asThousands,
      }),
    );
  });
}

export function readAssignments(assignments: readonly string[] = []): Map<string, number> {
  return new Map(
    assignments.map((assignment) => {
      const [name, value, ...rest] = assignment.split('=');
      if (value === undefined || rest.length > 0) {
        throw new InputError(
          message('Write "{text}" as NAME=VALUE, such as beta=0.35.', { text: assignment }),
          { path: '--set' },
        );
      }
      return [name.trim(), readNumber(value, `--set ${name}`)];
    }),
  );
}
