import { createRoot } from 'react-dom/client';
import { appendStream, CodeEditor, createEditorStore, filterLines } from 'ropewalk';
import 'ropewalk/styles.css';
import { offer } from './feed.js';

offer(async (variant) => {
  const store = createEditorStore({ language: variant === 'log' ? 'log' : 'ansi', maxLines: 100_000, readOnly: true });
  createRoot(document.getElementById('root')!).render(
    <CodeEditor store={store} follow aria-label="Log" style={{ height: 860, font: '14px/19px monospace' }} />,
  );
  await store.whenIdle();
  if (variant === 'filter') await filterLines(store, { include: ['WARN', 'finished'] });
  if (variant !== 'lines') return { append: (text) => store.append(text) };
  let controller: ReadableStreamDefaultController<string>;
  void appendStream(store, new ReadableStream<string>({ start: (given) => void (controller = given) }));
  return { append: (_text, lines) => lines.forEach((line) => controller.enqueue(`${line}\n`)) };
});
