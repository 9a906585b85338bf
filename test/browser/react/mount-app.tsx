import { render } from '@testing-library/react';
import { useEditorView } from 'ropewalk';
import { onTestFinished, vi } from 'vitest';
import { nextFrame } from '../../support/input.js';
import { inspect } from '../view/mount.js';

/**
 * Mounts an app whose editor makes its own store. `app` is given an element to put inside the editor, through which
 * the test reaches that store.
 */
export async function mountApp(app, options?) {
  const found = {};
  function Probe() {
    const view = useEditorView();
    return <span hidden ref={() => void Object.assign(found, { view, store: view.store })} />;
  }
  const App = (props) => app(<Probe />, props);
  const { rerender, ...queries } = render(<App />, options);
  await nextFrame();
  const dom = inspect(queries.container);
  return Object.assign(found, queries, dom, {
    shown: () =>
      dom
        .parts('row')
        .map((row) => row.textContent)
        .join('\n'),
    update: (props) => rerender(<App {...props} />),
  });
}

/** What the console is told from now to the end of the test. */
export function watchConsole() {
  const complaints = [];
  for (const level of ['error', 'warn']) {
    const spy = vi.spyOn(console, level).mockImplementation((...words) => void complaints.push(words.join(' ')));
    onTestFinished(() => spy.mockRestore());
  }
  return complaints;
}

export function middleOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left + width / 2, top + height / 2];
}

/** Whether a click on the middle of an element would reach it. */
export const isSeen = (element) => !!element?.contains(document.elementFromPoint(...middleOf(element)));
