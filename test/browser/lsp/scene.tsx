import type { ReactNode } from 'react';
import type { CodeEditorProps } from 'ropewalk';
import { LanguageServer, type LanguageClientOptions } from 'ropewalk/lsp';
import { everything, fakeClient, soon, URI, type Handlers } from '../../lsp/fake-server.js';
import { all, mount } from '../margin-scene.js';

export const textsOf = (selector: string) => all(selector).map(({ textContent }) => textContent);
export const textOf = (name: string) => textsOf(`[data-part="${name}"]`)[0];

interface Scene {
  readonly children?: ReactNode;
  readonly capabilities?: object;
  readonly options?: Partial<LanguageClientOptions>;
  readonly props?: CodeEditorProps;
}

/** A focused editor on a fake server, with the caret at the `|`. */
export async function mountServed(marked: string, handlers: Handlers, scene: Scene = {}) {
  const { server, client } = fakeClient(scene.options, { ...everything, ...scene.capabilities }, handlers);
  const children = (
    <>
      <LanguageServer client={client} uri={URI} languageId="typescript" />
      {scene.children}
    </>
  );
  const mounted = await mount(marked.replace('|', ''), children, { language: 'typescript', ...scene.props });
  await soon(() => server.texts.has(URI)).toBe(true);
  mounted.store.focus();
  mounted.store.select(Math.max(0, marked.indexOf('|')));
  return { ...mounted, server, client };
}
