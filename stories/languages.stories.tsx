import type { Meta, StoryObj } from '@storybook/react-vite';
import { CodeEditor, findLanguage, FoldingMargin, LineNumberMargin, listLanguages, StatusBar } from 'ropewalk';
import './gallery.css';
import { samples } from './samples/index.js';

type Name = keyof typeof samples;

/** Each language is fetched when an editor first asks for it by name, alias or file name. */
const meta: Meta<{ language: Name }> = { title: 'Themes/Languages', tags: ['!autodocs'] };

export default meta;
type Story = StoryObj<typeof meta>;

export const Gallery: Story = {
  render: () => (
    <div className="gallery">
      {listLanguages().map(({ name, label, suffixes }) => (
        <figure key={name}>
          <figcaption>
            {label} <small>{suffixes.slice(0, 5).join(' ')}</small>
          </figcaption>
          <CodeEditor defaultValue={samples[name as Name]} language={name} aria-label={label} style={{ height: 300 }} />
        </figure>
      ))}
    </div>
  ),
};

export const OneLanguage: Story = {
  args: { language: 'java' },
  argTypes: { language: { control: 'select', options: Object.keys(samples).sort() } },
  render: ({ language }) => (
    <CodeEditor
      key={language}
      defaultValue={samples[language]}
      language={language}
      aria-label={findLanguage(language)?.label}
      style={{ height: 560 }}
    >
      <LineNumberMargin />
      <FoldingMargin />
      <StatusBar />
    </CodeEditor>
  ),
};
