import { message } from '../../core/message.ts';
import { comparisonAnchor, type Anchor } from '../anchors.ts';
import {
  addAttribute,
  attributeText,
  descendants,
  mistakeAt,
  placeOf,
  type MdxDocument,
  type MdxNode,
} from './tree.ts';

export const ID_MARK = /\s*\[#([A-Za-z][\w-]*)\]$/;

function takeHeadingId(document: MdxDocument, heading: MdxNode): string {
  const mistake = mistakeAt.bind(null, document, heading);
  if (heading.depth === 1)
    throw mistake(
      message('The page has its title already. Start sections with ## and subsections with ###.'),
    );
  if (descendants(heading).some(({ type }) => type === 'inlineMath' || type.startsWith('mdxJsx')))
    throw mistake(
      message('The contents list cannot show maths or components. Write the heading as text, such as R₀.'),
    );
  const last = heading.children?.at(-1);
  const id = ID_MARK.exec(last?.value ?? '')?.[1];
  if (!last || id === undefined)
    throw mistake(
      message('This heading has no id for links to use. End it with one, as in: ## The model [#model]'),
    );
  last.value = last.value?.replace(ID_MARK, '');
  heading.data = { ...heading.data, hProperties: { id } };
  const permalink: MdxNode = { type: 'mdxJsxTextElement', name: 'Permalink', children: [] };
  addAttribute(permalink, 'to', id);
  heading.children?.push(permalink);
  return id;
}

function anchorOf(document: MdxDocument, node: MdxNode): string | undefined {
  if (node.type === 'heading') return takeHeadingId(document, node);
  if (node.name === 'Step') return attributeText(node, 'id');
  const claim = node.name === 'Compare' ? attributeText(node, 'claim') : undefined;
  return claim && comparisonAnchor(claim);
}

/** Gives headings their ids, lists the anchors that the prose makes, and tells the ledger what stands above it. */
export function takeAnchors(document: MdxDocument): Anchor[] {
  const anchors = document.nodes.flatMap((node) => {
    const id = anchorOf(document, node);
    return id ? [{ id, place: placeOf(document, node) }] : [];
  });
  const ledger = document.nodes.find(({ name }) => name === 'Ledger');
  if (ledger && anchors.length > 0) addAttribute(ledger, 'anchors', anchors.map(({ id }) => id).join(' '));
  return anchors;
}
