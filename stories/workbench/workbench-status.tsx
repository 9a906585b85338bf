import {
  EncodingStatus,
  indentStyleOf,
  IndexingStatus,
  LanguageStatus,
  LineBreakStatus,
  listLanguages,
  ModelPositionStatus,
  OverwriteStatus,
  SelectionStatus,
  StatusBar,
  StatusItem,
  StatusSpacer,
  useEditorStore,
} from 'ropewalk';

function LineCount() {
  const count = useEditorStore((state) => state.doc.lineCount);
  return <StatusItem secondary>{count === 1 ? '1 line' : `${count.toLocaleString('en')} lines`}</StatusItem>;
}

const indentations = [
  { label: '2 spaces', insertSpaces: true, tabSize: 2 },
  { label: '4 spaces', insertSpaces: true, tabSize: 4 },
  { label: 'Tabs', insertSpaces: false, tabSize: 4 },
];

function IndentationPicker() {
  const store = useEditorStore();
  const current = useEditorStore((state) => {
    const { insertSpaces, tabSize } = indentStyleOf(state);
    return insertSpaces ? `${tabSize} spaces` : 'Tabs';
  });
  const menu = indentations.map(({ label, ...settings }) => ({
    label,
    checked: label === current,
    onSelect: () => store.configure({ ...settings, detectIndentation: false }),
  }));
  return (
    <StatusItem secondary label="Indentation" menu={menu}>
      {current}
    </StatusItem>
  );
}

function LanguagePicker() {
  const store = useEditorStore();
  const current = useEditorStore((state) => state.language.name);
  const menu = listLanguages()
    .map(({ name, label }) => ({
      label,
      checked: name === current,
      onSelect: () => store.configure({ language: name }),
    }))
    .sort((a, b) => a.label.localeCompare(b.label));
  return <LanguageStatus menu={menu} />;
}

export function WorkbenchStatus({ note }: { note?: string }) {
  return (
    <StatusBar>
      <ModelPositionStatus />
      <SelectionStatus />
      <StatusItem role="status">{note}</StatusItem>
      <StatusSpacer />
      <IndexingStatus />
      <LineCount />
      <OverwriteStatus secondary />
      <IndentationPicker />
      <EncodingStatus />
      <LineBreakStatus />
      <LanguagePicker />
    </StatusBar>
  );
}
