import { fromMarkdown } from 'mdast-util-from-markdown';
import { createElement, Fragment, type ReactNode } from 'react';

type Root = ReturnType<typeof fromMarkdown>;
type MarkdownNode = Root | Root['children'][number];

export type RenderCode = (text: string, language: string | null | undefined) => ReactNode;

const TAGS: Partial<Record<MarkdownNode['type'], string>> = {
  paragraph: 'p',
  blockquote: 'blockquote',
  emphasis: 'em',
  strong: 'strong',
  listItem: 'li',
};

const MAX_DEPTH = 24;

/** The parser's time grows with the square of the number of these. */
const SIGNS = /(?<!\\)[*_[\]>]|(?:^|(?<= ))(?:[-+]|\d+[.)])(?= )/gm;
const MAX_SIGNS = 600;

function link(address: string | undefined, content: ReactNode): ReactNode {
  if (!address || !/^https?:\/\//i.test(address)) return content;
  return (
    <a href={address} target="_blank" rel="noopener noreferrer">
      {content}
    </a>
  );
}

/**
 * Markdown as elements, or `undefined` where it is too tangled to parse quickly. Raw HTML stays text, a link needs http
 * or https, and an image is its description.
 */
export function renderMarkdown(source: string, renderCode: RenderCode): ReactNode {
  if ((source.match(SIGNS) ?? []).length > MAX_SIGNS) return undefined;
  const root = fromMarkdown(source);
  const addressOf = (identifier: string) =>
    root.children.flatMap((node) => (node.type === 'definition' && node.identifier === identifier ? node.url : []))[0];

  function render(node: MarkdownNode, depth: number): ReactNode {
    if (depth > MAX_DEPTH) return source.slice(node.position?.start.offset, node.position?.end.offset);
    const children = 'children' in node ? node.children.map((child) => render(child, depth + 1)) : [];
    const content = createElement(Fragment, null, ...children);
    switch (node.type) {
      case 'text':
        return node.value;
      case 'html':
        return depth === 1 ? <p data-text="">{node.value}</p> : node.value;
      case 'inlineCode':
        return <code>{node.value}</code>;
      case 'code':
        return renderCode(node.value, node.lang);
      case 'break':
        return <br />;
      case 'thematicBreak':
        return <hr />;
      case 'heading':
        // Not a heading of the page.
        return createElement('p', null, <strong>{content}</strong>);
      case 'list':
        return node.ordered ? <ol start={node.start ?? 1}>{content}</ol> : <ul>{content}</ul>;
      case 'link':
        return link(node.url, content);
      case 'linkReference':
        return link(addressOf(node.identifier), content);
      case 'image':
      case 'imageReference':
        return node.alt;
      default:
        return createElement(TAGS[node.type] ?? Fragment, null, content);
    }
  }
  return render(root, 0);
}
