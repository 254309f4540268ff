import { locating } from '../../core/errors.ts';
import { renderTex } from '../../islands/maths/tex.ts';
import { formulaAnchor } from '../anchors.ts';
import { ID_MARK } from './anchors.ts';
import { addAttribute, placeOf, type MdxDocument, type MdxNode } from './tree.ts';

/** Markdown takes `$$…$$` on one line for inline maths, though its author means a display. */
function oneLineDisplay({ text }: MdxDocument, node: MdxNode): MdxNode | undefined {
  const [only, ...others] = node.type === 'paragraph' ? (node.children ?? []) : [];
  const isDisplay = only?.type === 'inlineMath' && text.startsWith('$$', only.position?.start.offset);
  return isDisplay && others.length === 0 ? only : undefined;
}

/** Checks each formula and hands it to a component: as a tree of KaTeX's spans it would be slow to compile. */
export function mathsToComponents(document: MdxDocument): void {
  let section = 'opening';
  for (const node of document.nodes) {
    if (node.type === 'heading') section = node.data?.hProperties?.id ?? section;
    const formula = /^(math|inlineMath)$/.test(node.type) ? node : oneLineDisplay(document, node);
    if (!formula) continue;
    const tex = formula.value ?? '';
    const display = node.type !== 'inlineMath';
    locating(placeOf(document, formula), () => renderTex(tex, { display }));
    formula.type = 'text';
    Object.assign(node, { name: 'Tex', children: [], data: undefined });
    node.type = display ? 'mdxJsxFlowElement' : 'mdxJsxTextElement';
    addAttribute(node, 'tex', tex);
    if (display)
      addAttribute(node, 'anchor', formulaAnchor(ID_MARK.exec(formula.meta ?? '')?.[1] ?? section));
  }
}
