import { endAll } from '../listen.js';
import { holdEscape } from './hold-escape.js';
import { keepFocus } from './keep-focus.js';

const users = /* @__PURE__ */ new WeakMap<object, { count: number; detach: () => void }>();

function attachOnce<Target extends object>(target: Target, attach: (target: Target) => () => void): () => void {
  const use = users.get(target) ?? { count: 0, detach: attach(target) };
  users.set(target, use);
  use.count++;
  return () => {
    if (--use.count > 0) return;
    users.delete(target);
    use.detach();
  };
}

/** Looks after Escape and the focus for all parts in the document or shadow tree of `node`, until the result is called. */
export function guardHost(node: Node): () => void {
  const window = (node.ownerDocument ?? (node as Document)).defaultView;
  return endAll(attachOnce(node.getRootNode(), keepFocus), window ? attachOnce(window, holdEscape) : () => {});
}
