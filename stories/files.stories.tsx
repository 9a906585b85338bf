import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactNode } from 'react';
import {
  CodeEditor,
  EditorProvider,
  EncodingStatus,
  FindReplacePanel,
  IndexingStatus,
  LineNumberMargin,
  LoadingOverlay,
  saveFile,
  StatusBar,
  useCreateEditorStore,
  useEditorStore,
  type ByteSource,
  type CodeEditorProps,
  type FileInput,
} from 'ropewalk';
import { generateLog } from './samples/generate-log.js';

const meta = {
  title: 'Guides/Files',
  component: LoadingOverlay,
  subcomponents: { EncodingStatus, IndexingStatus },
} satisfies Meta<typeof LoadingOverlay>;

export default meta;
type Story = StoryObj<typeof meta>;

function SaveButton() {
  const store = useEditorStore();
  const [note, setNote] = useState('');
  async function save() {
    try {
      const saved = await saveFile(store, { onProgress: (done) => setNote(`Saving ${Math.floor(done * 100)}%`) });
      setNote(saved ? `Saved ${saved.name}` : '');
    } catch (error) {
      setNote((error as Error).message);
    }
  }
  return (
    <>
      <button type="button" onClick={save}>
        Save
      </button>
      <output>{note}</output>
    </>
  );
}

function Workbench({ children, ...props }: CodeEditorProps & { children?: ReactNode }) {
  // The overlay shows the errors.
  const store = useCreateEditorStore({ text: 'Open a file of any size, or generate one.\n', onError: () => {} });
  return (
    <EditorProvider store={store}>
      <div style={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 8, marginBottom: 8 }}>
        {children}
        <SaveButton />
      </div>
      <CodeEditor language="log" aria-label="File" style={{ height: 480 }} {...props}>
        <LineNumberMargin />
        <FindReplacePanel />
        <LoadingOverlay />
        <StatusBar />
      </CodeEditor>
    </EditorProvider>
  );
}

/** Only some browsers have it. What it opens is saved in place, where a file from an input is saved as a copy. */
const { showOpenFilePicker } = globalThis as { showOpenFilePicker?: () => Promise<FileSystemFileHandle[]> };

/** Nothing is uploaded. Try Ctrl+End, Ctrl+G, Ctrl+F, and Ctrl+A followed by Delete and Ctrl+Z. */
export const AnySize: Story = {
  render: function AnySize() {
    const [file, setFile] = useState<File | FileSystemFileHandle>();
    // Closing the dialog rejects.
    const openInPlace = () =>
      showOpenFilePicker?.().then(
        ([handle]) => setFile(handle),
        () => {},
      );
    return (
      <Workbench file={file} language={file?.name}>
        <input type="file" aria-label="Open a file" onChange={(event) => setFile(event.target.files?.[0])} />
        {showOpenFilePicker && (
          <button type="button" onClick={openInPlace}>
            Open to save in place
          </button>
        )}
        {[100, 1500].map((megabytes) => (
          <button key={megabytes} type="button" onClick={() => setFile(generateLog(megabytes))}>
            Generate {megabytes} MB
          </button>
        ))}
      </Workbench>
    );
  },
};

function slowSource(blob: Blob, network: { online: boolean }): ByteSource {
  return {
    name: 'remote.log',
    size: blob.size,
    async read(from, to) {
      await new Promise((resolve) => setTimeout(resolve, 600));
      if (!network.online) throw new Error('the network is down.');
      return blob.slice(from, to).arrayBuffer();
    },
  };
}

/** Any object with `size` and `read` is a file. Go offline and scroll far: edits stay, and Retry carries on. */
export const SlowSourceThatFails: Story = {
  render: function Slow() {
    const [network] = useState({ online: true });
    const [file] = useState(() => slowSource(generateLog(60), network));
    return (
      <Workbench file={file}>
        <label>
          <input type="checkbox" onChange={(event) => Object.assign(network, { online: !event.target.checked })} />{' '}
          Offline
        </label>
      </Workbench>
    );
  },
};

const bytes = (hex: string) => Uint8Array.from(hex.match(/../g)!, (byte) => parseInt(byte, 16));

const encodedFiles: Record<string, FileInput> = {
  'windows-1252': new File([bytes('636166e92c206372e86d65206272fb6ce9653a203720800d0a')], 'menu.txt'),
  Shift_JIS: new File(Array(8).fill(bytes('82b182ea82cd93fa967b8cea82cc95b682c582b781420a')), 'memo.txt'),
  'UTF-16 with a mark': new File([bytes('fffe4800690020003dd84bdc0a00')], 'hello.txt'),
  Binary: new File([bytes('89504e470d0a1a0a0000000d4948445200000001')], 'pixel.png'),
};

/** The encoding is detected. Click it in the status bar to reopen the file in another. */
export const Encodings: Story = {
  render: function Encodings() {
    const [name, setName] = useState('windows-1252');
    return (
      <Workbench file={encodedFiles[name]} language="text" style={{ height: 260 }}>
        <select aria-label="Sample" value={name} onChange={(event) => setName(event.target.value)}>
          {Object.keys(encodedFiles).map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      </Workbench>
    );
  },
};
