// Shows one scene, under one set of styles: /?scene=radix&styles=bootstrap&field=textarea
import { createRoot } from 'react-dom/client';
import { CodeEditor, CompletionHints, FindReplacePanel } from 'ropewalk';
import * as dialogs from './dialogs.jsx';
import { dropzone } from './dropzone.jsx';
import { gallery } from './gallery.jsx';

const { scene, styles = 'none', field } = Object.fromEntries(new URL(globalThis.location).searchParams);
const Scene = { ...dialogs, dropzone, gallery }[scene];

const editor = (
  <CodeEditor aria-label="Source" defaultValue="halyard sheet" minRows={6} style={{ width: 500 }}>
    <FindReplacePanel />
    <CompletionHints />
  </CodeEditor>
);
const textarea = <textarea aria-label="Source" defaultValue="halyard sheet" rows={6} style={{ width: 500 }} />;

const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: `/${styles}/page.css` });
link.onload = () =>
  createRoot(document.getElementById('root')).render(<Scene>{field === 'textarea' ? textarea : editor}</Scene>);
document.head.append(link);
