import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { InputError } from '../../errors.ts';
import { LIMITS } from '../../limits.ts';
import { message, type Message } from '../../message.ts';

/** An element without its namespace prefix. It knows its line, so every complaint can say so. */
export interface Tag {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly Tag[];
  /** The text before, between and after the children, trimmed. */
  readonly texts: readonly string[];
  readonly line: number;
}

/** Beyond the nesting allowed to a formula, room for the elements that hold it. */
const DEEPEST = LIMITS.nesting + 10;
const VERBATIM = new Map([
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
]);

export function errorAt({ line }: Tag, problem: Message): InputError {
  return new InputError(problem, { line });
}

export function child(tag: Tag | undefined, name: string): Tag | undefined {
  return tag?.children.find((candidate) => candidate.name === name);
}

/** The members of one of SBML's lists, such as `listOfSpecies`; none where the list is absent. */
export function listed(tag: Tag | undefined, list: string): Tag[] {
  return (tag?.children ?? [])
    .filter(({ name }) => name === list)
    .flatMap(({ children }) => children.filter(({ name }) => name !== 'notes' && name !== 'annotation'));
}

export function required(tag: Tag, attribute: string): string {
  const value = tag.attributes.get(attribute)?.trim();
  if (value) return value;
  throw errorAt(tag, message('<{element}> has no "{attribute}". Add it.', { element: tag.name, attribute }));
}

export function flag(tag: Tag, attribute: string): boolean {
  const text = tag.attributes.get(attribute)?.trim() ?? 'false';
  if (/^(?:true|1)$/i.test(text)) return true;
  if (/^(?:false|0)$/i.test(text)) return false;
  throw errorAt(tag, message('"{attribute}" must be "true" or "false".', { attribute }));
}

/** A double as XML Schema writes it, which includes INF and NaN. */
export function readDouble(text: string, tag: Tag): number {
  if (/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$|^nan$/i.test(text)) return Number(text);
  if (/^[+-]?inf$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  throw errorAt(
    tag,
    message('"{text}" is not a number. Write one such as 0.35.', { text: text.slice(0, 80) }),
  );
}

/** NaN stands for "not set" in the files of several tools. */
export function numberIn(tag: Tag, attribute: string): number | undefined {
  const text = tag.attributes.get(attribute);
  const value = text === undefined ? NaN : readDouble(text.trim(), tag);
  return Number.isNaN(value) ? undefined : value;
}

/** Declarations are refused before the parser sees them; a comment may mention one. */
function refuseDeclarations(text: string): void {
  const opening = /<!--|<!\[CDATA\[|<\?|<!(?:DOCTYPE|ENTITY)/g;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const closing = VERBATIM.get(match[0]);
    if (closing === undefined) {
      throw new InputError(
        message(
          'A DOCTYPE or entity declaration is refused, because XML entities can expand without limit. SBML needs none: remove it.',
        ),
        { line: text.slice(0, match.index).split('\n').length },
      );
    }
    opening.lastIndex = text.indexOf(closing, opening.lastIndex);
    if (opening.lastIndex < 0) return;
  }
}

function tooDeep(): InputError {
  return new InputError(
    message('The file is nested more than {limit} deep. Flatten it.', { limit: LIMITS.nesting }),
  );
}

function parse(text: string): XmlElement {
  try {
    // The parser throws on a document without a root.
    return parseXml(text, { includeOffsets: true }).root as XmlElement;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (!(error instanceof XmlError)) throw error;
    const detail = error.message.split(' (line ')[0].slice(0, 200);
    throw new InputError(
      message('This is not well-formed XML ({detail}). Check that the file is complete.', { detail }),
      { line: error.line },
    );
  }
}

export function readXml(source: string): Tag {
  const text = source.replace(/\r\n?/g, '\n');
  refuseDeclarations(text);
  // Pasted text often has blank lines before the XML declaration, which XML forbids.
  const body = text.trimStart();
  const skipped = text.length - body.length;
  let [line, position] = [1, 0];
  const convert = (element: XmlElement, depth: number): Tag => {
    if (depth > DEEPEST) throw tooDeep();
    for (; position < skipped + element.start; position++) if (text[position] === '\n') line++;
    const start = line;
    const children: Tag[] = [];
    const texts = [''];
    for (const node of element.children) {
      if (node instanceof XmlText) texts[children.length] += node.text;
      if (node instanceof XmlElement) texts[children.push(convert(node, depth + 1))] = '';
    }
    return {
      name: element.name.slice(element.name.indexOf(':') + 1),
      attributes: new Map(Object.entries(element.attributes)),
      children,
      texts: texts.map((part) => part.trim()),
      line: start,
    };
  };
  return convert(parse(body), 1);
}
