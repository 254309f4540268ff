import { InputError } from '../../errors.ts';
import { message, type Message } from '../../message.ts';
import { excerpt } from '../excerpt.ts';

export interface Choice {
  readonly id: string;
  readonly tex: string;
}

/** A passage that can be read in several ways. Until it is answered, the first choice stands in. */
export interface Question {
  readonly id: string;
  readonly line: number;
  readonly prompt: Message;
  readonly choices: readonly Choice[];
}

/** More than anyone would work through. */
const MOST_QUESTIONS = 200;
const MOST_NOTES = 200;

/** What the reader asks and tells the person who pasted. */
export class Dialogue {
  readonly answers: ReadonlyMap<string, string>;
  private readonly open = new Map<string, Question>();
  private readonly told = new Map<string, Message>();
  private untold = 0;

  constructor(answers: ReadonlyMap<string, string> = new Map()) {
    this.answers = answers;
  }

  /** The id of the choice made, or of the first choice while the question is open. */
  ask(question: Question): string {
    const answer = this.answers.get(question.id);
    if (answer !== undefined && question.choices.some(({ id }) => id === answer)) return answer;
    if (!this.open.has(question.id)) this.open.set(question.id, question);
    if (this.open.size > MOST_QUESTIONS) {
      throw new InputError(
        message('Too much can be read in two ways. Give the parameter table, or write * between factors.'),
        { line: question.line },
      );
    }
    return question.choices[0].id;
  }

  note(note: Message): void {
    if (this.told.size < MOST_NOTES) this.told.set(JSON.stringify(note), note);
    else this.untold++;
  }

  leaveOut(text: string, line: number): void {
    this.note(
      message('Line {line}: "{text}" is left out of the model.', {
        line,
        text: excerpt(text).replace(/,$/, ''),
      }),
    );
  }

  get questions(): Question[] {
    return [...this.open.values()].sort((a, b) => a.line - b.line);
  }

  get notes(): Message[] {
    const more = message('{count} more notes are not shown. Paste less text to see them.', {
      count: this.untold,
    });
    const lineOf = ({ values }: Message): number => (typeof values.line === 'number' ? values.line : 0);
    const told = [...this.told.values()].sort((a, b) => lineOf(a) - lineOf(b));
    return [...told, ...(this.untold > 0 ? [more] : [])];
  }
}
