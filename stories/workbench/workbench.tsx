import { useMemo, useState } from 'react';
import {
  DocumentPane,
  FindReplacePanel,
  FindResultTree,
  themeProps,
  useCreateDocuments,
  type KeymapInput,
  type ThemeName,
} from 'ropewalk';
import { generateLog } from '../samples/generate-log.js';
import { schemes, useCommands, type Commands } from './commands.js';
import { DocumentEditor, type ViewOptions } from './document-editor.js';
import { project } from './project.js';
import { ShortcutsDialog } from './shortcuts-dialog.js';
import { Toolbar } from './toolbar.js';
import { useFileDrop } from './use-file-drop.js';
import { useFiles } from './use-files.js';
import { WorkbenchStatus } from './workbench-status.js';
import './workbench.css';

export function Workbench({ defaultTheme = 'light' }: { defaultTheme?: ThemeName }) {
  // The user's choice holds until the page brings another theme.
  const [choice, setChoice] = useState({ theme: defaultTheme, over: defaultTheme });
  if (choice.over !== defaultTheme) setChoice({ theme: defaultTheme, over: defaultTheme });
  const { theme } = choice;
  const [options, setOptions] = useState<ViewOptions>({
    wrap: false,
    showWhitespace: false,
    vim: false,
    compare: false,
  });
  const [keymap, setKeymap] = useState<KeymapInput>(schemes.Classic);
  const [showsShortcuts, setShowsShortcuts] = useState(false);

  const documents = useCreateDocuments(project);
  const { files, notice, setNotice } = useFiles(documents);
  const drop = useFileDrop(files.open);

  const commands = useMemo((): Commands => {
    const { search } = documents;
    const [inDocument, , inAll] = search.getState().targets;
    function find(target: typeof inAll) {
      search.configure({ target });
      documents.getState().active?.store.run('find');
    }
    return {
      newDocument: files.create,
      open: files.pick,
      openLargeLog: () => void files.open([{ file: generateLog(1000) }]),
      save: () => void files.saveActive(),
      saveAs: () => void files.saveActive({ saveAs: true }),
      findInDocument: () => find(inDocument),
      findInAll: () => find(inAll),
      compareWithSaved() {
        setOptions((earlier) => ({ ...earlier, compare: !earlier.compare }));
        // The editor that had the focus is replaced.
        setTimeout(() => documents.getState().active?.store.focus());
      },
      editShortcuts: () => setShowsShortcuts(true),
    };
  }, [documents, files]);
  useCommands(documents, keymap, commands);

  return (
    <main className="workbench" {...themeProps(theme)} {...drop}>
      <Toolbar
        documents={documents}
        commands={commands}
        keymap={keymap}
        options={options}
        onOptionsChange={setOptions}
        theme={theme}
        onThemeChange={(chosen) => setChoice({ theme: chosen, over: defaultTheme })}
      />
      <input hidden multiple type="file" aria-label="Files to open" {...files.inputProps} />
      {notice?.isError && (
        <p role="alert" className="workbench-error">
          <span>{notice.text}</span>
          <button type="button" onClick={() => setNotice(undefined)}>
            Dismiss
          </button>
        </p>
      )}
      <DocumentPane
        documents={documents}
        theme={theme}
        onSave={files.save}
        empty={<p>Drop a file of any size here, or choose New or Open.</p>}
        renderEditor={({ name, saved }, props) => (
          <DocumentEditor
            {...props}
            {...options}
            path={name}
            saved={saved}
            keymap={keymap}
            onError={files.report}
            onWrite={commands.save}
          />
        )}
      >
        <FindReplacePanel />
        <FindResultTree />
        <WorkbenchStatus note={notice?.isError ? undefined : notice?.text} />
      </DocumentPane>
      {showsShortcuts && (
        <ShortcutsDialog value={keymap} onChange={setKeymap} theme={theme} onClose={() => setShowsShortcuts(false)} />
      )}
    </main>
  );
}
