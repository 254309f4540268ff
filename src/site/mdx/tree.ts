import { InputError, type Place } from '../../core/errors.ts';
import type { Message } from '../../core/message.ts';

export interface Attribute {
  readonly type: string;
  readonly name?: string;
  readonly value?: unknown;
}

/** The parts of a Markdown or MDX syntax node that the plugins read and write. */
export interface MdxNode {
  type: string;
  name?: string | null;
  value?: string;
  /** What follows the `$$` that opens a display. */
  meta?: string | null;
  url?: string;
  depth?: number;
  attributes?: Attribute[];
  children?: MdxNode[];
  data?: { hProperties?: { id: string } };
  position?: { start: { line: number; offset?: number } };
}

/** One MDX file on its way to becoming a page. */
export interface MdxDocument {
  readonly file: string;
  readonly text: string;
  /** Every node, in reading order. */
  readonly nodes: readonly MdxNode[];
}

export function descendants(node: MdxNode): MdxNode[] {
  return [node, ...(node.children ?? []).flatMap(descendants)];
}

export function placeOf({ file }: MdxDocument, node: MdxNode): Place {
  return { file, line: node.position?.start.line };
}

export function mistakeAt(document: MdxDocument, node: MdxNode, problem: Message): InputError {
  return new InputError(problem, placeOf(document, node));
}

export function isComponent(node: MdxNode): node is MdxNode & { name: string } {
  return node.type.startsWith('mdxJsx') && /^[A-Z]/.test(node.name ?? '');
}

export function attributeText(node: MdxNode, name: string): string | undefined {
  const value = node.attributes?.find((attribute) => attribute.name === name)?.value;
  return typeof value === 'string' ? value : undefined;
}

export function addAttribute(node: MdxNode, name: string, value: string): void {
  node.attributes = [...(node.attributes ?? []), { type: 'mdxJsxAttribute', name, value }];
}
