import { InputError } from '../../errors.ts';
import { parseExpression } from '../../expression/parse.ts';
import { printTex } from '../../expression/print-tex.ts';
import { LIMITS } from '../../limits.ts';
import { message } from '../../message.ts';
import { excerpt } from '../excerpt.ts';
import { refuseMisreadings } from './misreadings.ts';
import { withoutArguments } from './symbol-arguments.ts';
import { tokensOf, type Context, type Token } from './tokens.ts';

const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}', '|': '|' }));
const LOOSE_OPERATORS = ['+', '-', '<', '>', '<=', '>=', '==', '!=', 'and', 'or'];
/** Longer passages are shown in a question by their shape alone. */
const LONGEST_SHOWN = 80;
/** β^h and β^1. A state is exempt, since its label would have been refused in its own derivative. */
const LIKE_A_LABEL = /^\p{L}\w*\^\(?(?:\p{L}\w*|1)\)?$/u;

/** Rewrites tokens with every product and every bracket explicit. */
class Rewriter {
  private readonly tokens: readonly Token[];
  private readonly context: Context;
  private readonly closers: string[] = [];
  private position = 0;
  private depth = 0;

  constructor(tokens: readonly Token[], context: Context) {
    this.tokens = tokens;
    this.context = context;
  }

  whole(): string {
    const text = this.sum();
    if (this.next) throw this.unexpected();
    return text;
  }

  private get next(): Token | undefined {
    return this.tokens.at(this.position);
  }

  private take(...marks: string[]): string {
    const token = this.next;
    if (token?.kind !== 'mark' || !marks.includes(token.text)) return '';
    this.position++;
    return token.text;
  }

  private unexpected(): InputError {
    const text = this.next?.text;
    if (text === '\\cases')
      return new InputError(
        message('Cases and matrices cannot be read here. Write cases as if(t < 10, a, b).'),
      );
    if (text !== undefined) {
      return new InputError(
        message(
          '"{text}" cannot be read here. Look for a missing operator or bracket, or write the term in plain symbols.',
          { text: excerpt(text) },
        ),
      );
    }
    return new InputError(
      this.closers.length > 0
        ? message('A bracket is opened and never closed. Close it.')
        : message('The formula stops short. Complete its last term.'),
    );
  }

  private sum(): string {
    let text = this.term();
    for (let operator; (operator = this.take(...LOOSE_OPERATORS));) text += ` ${operator} ${this.term()}`;
    return text;
  }

  private term(): string {
    let text = this.take('+', '-') + this.adjacent().join('*');
    for (let operator; (operator = this.take('*', '/'));) {
      const sign = this.take('+', '-');
      const [first, ...rest] = this.adjacent();
      const factors = [sign + first, ...rest];
      text =
        operator === '*'
          ? `${text}*${factors.join('*')}`
          : this.reach(factors, text, (base, part) => `${base}/${part}`);
    }
    return text;
  }

  /** Asks whether `/`, `^` or a function without brackets takes all the factors after it or only the first. */
  private reach(factors: string[], base: string, write: (base: string, part: string) => string): string {
    const readings = (start: string, [first, ...rest]: string[]): string[] => [
      [write(start, first), ...rest].join('*'),
      write(start, `(${[first, ...rest].join('*')})`),
    ];
    const [narrow, wide] = readings(base, factors);
    if (factors.length === 1) return narrow;
    const { dialogue, line } = this.context;
    const shown = wide.length > LONGEST_SHOWN ? readings('a', ['b', 'c']) : [narrow, wide];
    const reading = dialogue.ask({
      id: `reach:${wide.length > LONGEST_SHOWN ? `${line}:${this.position}` : wide}`,
      line,
      prompt: message('Brackets are missing around "{text}". Which is meant?', {
        text: excerpt(factors.join(' ')),
      }),
      choices: ['first', 'all'].map((id, i) => ({ id, tex: printTex(parseExpression(shown[i])) })),
    });
    return reading === 'all' ? wide : narrow;
  }

  private startsFactor(): boolean {
    const token = this.next;
    if (token?.kind === 'mark') return CLOSERS.has(token.text) && token.text !== this.closers.at(-1);
    // A number after a name or a number is a lost subscript, or digits in groups, more often than a factor.
    return token !== undefined && (token.kind !== 'number' || this.tokens[this.position - 1].kind === 'mark');
  }

  private adjacent(untilFunction = false): string[] {
    const factors = [this.power()];
    while (
      this.startsFactor() &&
      !(untilFunction && this.next?.kind === 'function' && this.next.text !== 'frac')
    )
      factors.push(this.power());
    return factors;
  }

  private power(): string {
    const base = this.primary();
    if (this.take('%')) return `(${base}/100)`;
    if (!this.take('^')) return base;
    if (base === 'e')
      this.context.dialogue.note(
        message('e is a symbol of this model, so e^x is its power. Write exp(x) for the exponential.'),
      );
    const power = this.exponent(base, (start, part) => `${start}^${part}`);
    if (base !== 'e' && this.context.defined.get(base)?.kind !== 'rate' && LIKE_A_LABEL.test(power))
      this.context.dialogue.note(
        message('{power} is read as a power. If the raised part is a label, write it as a subscript.', {
          power,
        }),
      );
    return power;
  }

  private exponent(base: string, write: (base: string, part: string) => string): string {
    const sign = this.take('+', '-');
    const isBare = this.next?.kind !== 'mark';
    const factors = [sign + this.primary()];
    while (isBare && (this.next?.glued || (sign && this.next?.kind === 'name'))) factors.push(this.primary());
    const text = this.reach(factors, base, write);
    if (this.next?.text === '^') throw this.unexpected();
    return text;
  }

  /** The comma-separated contents of the bracket that opens here, if one does. */
  private bracket(...openers: string[]): string[] | undefined {
    const closer = CLOSERS.get(this.take(...openers));
    if (closer === undefined) return undefined;
    this.closers.push(closer);
    const parts = [this.sum()];
    while (this.take(',')) parts.push(this.sum());
    if (!this.take(closer)) throw this.unexpected();
    this.closers.pop();
    return parts;
  }

  private primary(): string {
    if (++this.depth > LIMITS.nesting)
      throw new InputError(
        message('The formula is nested more than {nesting} deep. Shorten it.', { nesting: LIMITS.nesting }),
      );
    const text = this.operand();
    this.depth--;
    return text;
  }

  private operand(): string {
    const token = this.next;
    const group = this.bracket(...CLOSERS.keys())?.join(', ');
    if (group !== undefined) return token?.text === '|' ? `abs(${group})` : `(${group})`;
    if (!token || token.kind === 'mark') throw this.unexpected();
    this.position++;
    if (token.kind === 'function') return this.call(token.text);
    return token.text === 'pi' && this.isCircleConstant() ? String(Math.PI) : token.text;
  }

  private isCircleConstant(): boolean {
    const { vocabulary, dialogue, line } = this.context;
    if (vocabulary.has('pi')) return false;
    const choices = [
      { id: 'parameter', tex: '\\pi = {?}' },
      { id: 'constant', tex: '\\pi = 3.14159\\ldots' },
    ];
    return (
      dialogue.ask({
        id: 'pi',
        line,
        prompt: message('Is π a parameter or the number 3.14159…?'),
        choices,
      }) === 'constant'
    );
  }

  private call(name: string): string {
    if (name === 'frac') return `(${this.primary()}/${this.primary()})`;
    if (name === 'e' && this.take('^')) return this.exponent('', (_, part) => `exp(${part})`);
    const degree = name === 'sqrt' ? this.bracket('[') : undefined;
    if (degree) return `(${this.primary()}^(1/(${degree.join(', ')})))`;
    const exponent = this.take('^') && this.primary();
    // sin^{-1} is as often the inverse as the reciprocal.
    if (exponent && !/^\(?\d+\)?$/.test(exponent))
      throw new InputError(
        message('A function is raised to a power that can be read in two ways. Write asin(x) or 1/sin(x).'),
      );
    const write = (_: string, part: string): string => `${name}(${part})${exponent && `^${exponent}`}`;
    const args = this.bracket('(', '[', '{');
    if (args) return write('', args.join(', '));
    if (++this.depth > LIMITS.nesting) throw this.unexpected();
    const factors = this.adjacent(true);
    this.depth--;
    return this.reach(factors, '', write);
  }
}

/** A right-hand side in plain notation, as text for `parseExpression`. */
export function explicitFormula(formula: string, context: Context): string {
  refuseMisreadings(formula);
  return new Rewriter(withoutArguments(tokensOf(formula, context), context), context).whole();
}
