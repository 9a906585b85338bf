import type { ButtonHTMLAttributes } from 'react';
import { formatKey, resolveKeymap, themeNames, type Documents, type KeymapInput, type ThemeName } from 'ropewalk';
import { commandLabels, useActiveDocument, type Commands } from './commands.js';
import type { ViewOptions } from './document-editor.js';
import { logOptionsField, useLogOptions, type LogOptions } from './log-options.js';

const icons = {
  New: 'M9 2H4v12h8V5zM9 2v3h3M8 7.5v4M6 9.5h4',
  Open: 'M2 12.5v-9h4L7.5 5H13v2M2 12.5 4 7h10.5l-2 5.5z',
  Save: 'M8 2.5V10M5 7l3 3 3-3M3 11v2.5h10V11',
  '1 GB log': 'M3 4c0-2.5 10-2.5 10 0S3 6.5 3 4v8c0 2.5 10 2.5 10 0V4M3 8c0 2.5 10 2.5 10 0',
  Find: 'M7 2.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9M10.3 10.3 14 14',
  'Find in all': 'M10 6.5a3 3 0 100 6 3 3 0 000-6M12.2 11.7l2 2M2 3h12M2 7h3M2 11h2.5',
  Filter: 'M2 3h12L9.5 8.5V13l-3-1.5v-3z',
  Follow: 'm4 3.5 4 4 4-4m-8 5 4 4 4-4',
  Compare: 'M2 3h12v10H2zM8 3v10M3.8 8h2.4M9.8 8h2.4M11 6.8v2.4',
  Wrap: 'M2 4h12M2 8h9.5a2.2 2.2 0 010 4.4H8m1.5-1.6L8 12.4 9.5 14M2 12.4h3',
  Whitespace: 'M13 3H7a3 3 0 000 6h1M8 3v10.5M11 3v10.5',
  Vim: 'M2 3.5h4M10 3.5h4M4 3.5v9.5l8.5-9.5',
  Shortcuts: 'M1.5 4h13v8h-13zM4 6.7h.1M6.7 6.7h.1M9.3 6.7h.1M12 6.7h.1M5.5 9.5h5',
};

function Button({ label, ...props }: ButtonHTMLAttributes<HTMLButtonElement> & { label: keyof typeof icons }) {
  return (
    // A click leaves the focus in the editor.
    <button type="button" aria-label={label} title={label} onMouseDown={(event) => event.preventDefault()} {...props}>
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d={icons[label]} />
      </svg>
      <span>{label}</span>
    </button>
  );
}

interface ToolbarProps {
  documents: Documents;
  commands: Commands;
  keymap: KeymapInput;
  options: ViewOptions;
  onOptionsChange(options: ViewOptions): void;
  theme: ThemeName;
  onThemeChange(theme: ThemeName): void;
}

export function Toolbar({ documents, commands, keymap, options, onOptionsChange, theme, onThemeChange }: ToolbarProps) {
  const store = useActiveDocument(documents)?.store;
  const isEmpty = !store;
  const logOptions = useLogOptions(store);
  const toggleForLog = (name: keyof LogOptions) => ({
    'aria-pressed': logOptions[name],
    disabled: isEmpty,
    onClick: () => store?.set(logOptionsField, { ...logOptions, [name]: !logOptions[name] }),
  });
  const bindings = [...resolveKeymap(keymap)];
  function command(id: keyof Commands, idOfKey: string = id) {
    const key = bindings.find(([, bound]) => bound === idOfKey)?.[0];
    return { title: commandLabels[id] + (key ? ` (${formatKey(key)})` : ''), onClick: commands[id] };
  }
  const toggle = (name: keyof ViewOptions) => ({
    'aria-pressed': options[name],
    onClick: () => onOptionsChange({ ...options, [name]: !options[name] }),
  });
  return (
    <div className="workbench-toolbar">
      <h1>Ropewalk</h1>
      <Button label="New" {...command('newDocument')} />
      <Button label="Open" {...command('open')} />
      <Button label="Save" {...command('save')} disabled={isEmpty} />
      <Button label="1 GB log" {...command('openLargeLog')} />
      <hr />
      <Button label="Find" {...command('findInDocument', 'find')} disabled={isEmpty} />
      <Button label="Find in all" {...command('findInAll')} disabled={isEmpty} />
      <Button label="Filter" {...toggleForLog('filter')} />
      <Button label="Follow" {...toggleForLog('follow')} />
      <hr />
      <Button label="Compare" {...command('compareWithSaved')} aria-pressed={options.compare} />
      <Button label="Wrap" {...toggle('wrap')} />
      <Button label="Whitespace" {...toggle('showWhitespace')} />
      <Button label="Vim" {...toggle('vim')} />
      <Button label="Shortcuts" {...command('editShortcuts')} />
      <select aria-label="Theme" value={theme} onChange={(event) => onThemeChange(event.target.value as ThemeName)}>
        {themeNames.map((name) => (
          <option key={name} value={name}>
            {name[0]!.toUpperCase() + name.slice(1).replace('-', ' ')}
          </option>
        ))}
      </select>
    </div>
  );
}
