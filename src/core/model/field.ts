import { isMap, isNode, isScalar, isSeq, type LineCounter, type Node } from 'yaml';
import { InputError, locating, suggestion, unknownName, type Place } from '../errors.ts';
import { evaluate } from '../expression/evaluate.ts';
import { parseExpression, type Grammar } from '../expression/parse.ts';
import { symbolsOf, type Expression } from '../expression/tree.ts';
import type { Localised } from '../localised.ts';
import { message, type Message } from '../message.ts';
import { plainArithmetic, plainSpaces } from './as-typed.ts';

/** One value in a YAML or JSON file. It knows where it stands, so every complaint can say so. */
export class Field {
  readonly place: Place;
  readonly #node: Node | undefined;
  readonly #lines: LineCounter;

  constructor(node: unknown, place: Place, lines: LineCounter) {
    const blank = isScalar(node) && node.type === 'PLAIN' && node.value === '';
    this.#node = isNode(node) && !blank ? node : undefined;
    this.#lines = lines;
    this.place = place;
  }

  get present(): boolean {
    return this.#node !== undefined;
  }

  get isList(): boolean {
    return isSeq(this.#node);
  }

  get isMap(): boolean {
    return isMap(this.#node);
  }

  error(problem: Message): InputError {
    return new InputError(problem, this.place);
  }

  #wrongShape(expected: Message): InputError {
    return this.error(
      this.present
        ? message('This has the wrong form. Write {expected}.', { expected })
        : message('This is missing. Add {expected}.', { expected }),
    );
  }

  #child(node: unknown, marker: unknown, step: string): Field {
    const offset = isNode(marker) ? marker.range?.[0] : undefined;
    const line = offset === undefined ? this.place.line : this.#lines.linePos(offset).line;
    const path = this.place.path === undefined ? step : `${this.place.path}.${step}`;
    return new Field(node, { file: this.place.file, line, path }, this.#lines);
  }

  /** The key–value pairs in order; none where the field is absent. */
  entries(): [string, Field][] {
    if (!this.present) return [];
    if (!isMap(this.#node)) throw this.#wrongShape(message('"name: value" pairs'));
    const seen = new Set<string>();
    return this.#node.items.map(({ key, value }) => {
      if (!isScalar(key)) throw this.#wrongShape(message('"name: value" pairs'));
      const name = plainSpaces(String(key.value)).trim();
      const child = this.#child(value, key, name);
      if (seen.has(name)) throw child.error(message('"{name}" is given twice. Remove one.', { name }));
      if (value === null && /^\d/.test(name)) {
        throw child.error(
          message(
            'A comma inside { } starts a new entry. Write decimals with a point, or put the value in quotes.',
          ),
        );
      }
      seen.add(name);
      return [name, child];
    });
  }

  /** The named keys, present or not. Any other key is a mistake, most often a misspelling. */
  keys<const Key extends string>(...names: Key[]): Record<Key, Field> {
    const entries = new Map(this.entries());
    for (const [name, field] of entries) {
      if (!names.includes(name as Key)) {
        throw field.error(
          message('"{name}" is not a key that belongs here. {hint}', { name, hint: suggestion(name, names) }),
        );
      }
    }
    const fields = names.map((name) => [name, entries.get(name) ?? this.#child(undefined, undefined, name)]);
    return Object.fromEntries(fields) as Record<Key, Field>;
  }

  /** The items in order; none where the field is absent, and a lone value is a list of one. */
  items(): Field[] {
    if (!isSeq(this.#node)) return this.present ? [this] : [];
    return this.#node.items.map((item, i) => this.#child(item, item, String(i + 1)));
  }

  optional<T>(read: (field: Field) => T): T | undefined {
    return this.present ? read(this) : undefined;
  }

  text(): string {
    if (!isScalar(this.#node)) throw this.#wrongShape(message('a single value'));
    return String(this.#node.value).trim();
  }

  oneOf<const Choice extends string>(choices: Iterable<Choice>): Choice {
    const [name, known] = [this.text(), [...choices]];
    if (known.includes(name as Choice)) return name as Choice;
    throw this.error(unknownName(name, known));
  }

  flag(): boolean {
    return this.present && this.oneOf(['true', 'false']) === 'true';
  }

  localised(): Localised {
    if (!this.isMap) return { en: this.text() };
    const { en, id } = this.keys('en', 'id');
    return id.present ? { en: en.text(), id: id.text() } : { en: en.text() };
  }

  /** The text of a number or formula, with `0,35` as `0.35`. */
  arithmetic(): string {
    return locating(this.place, () => plainArithmetic(this.text()));
  }

  expression(grammar?: Grammar): Expression {
    return locating(this.place, () => parseExpression(this.arithmetic(), grammar));
  }

  /** A number or a constant expression such as 1/21. */
  number(): number {
    const expression = this.expression();
    const value = symbolsOf(expression).size === 0 ? evaluate(expression) : NaN;
    if (Number.isFinite(value)) return value;
    throw this.error(
      message('"{text}" is not a finite number. Write one such as 0.35 or 1/21.', { text: this.text() }),
    );
  }

  interval(): readonly [number, number] {
    const ends = this.items().map((end) => end.number());
    if (ends.length !== 2 || ends[0] >= ends[1])
      throw this.#wrongShape(message('[low, high], with low below high'));
    return [ends[0], ends[1]];
  }
}
