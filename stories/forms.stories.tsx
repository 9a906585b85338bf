import type { Meta, StoryObj } from '@storybook/react-vite';
import { useId, useState, type FormEvent } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { CodeEditor } from 'ropewalk';
import './forms.css';

export default { title: 'Guides/Forms' } satisfies Meta;

function Report() {
  const id = useId();
  const [sent, setSent] = useState('');
  function onSubmit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    setSent(JSON.stringify(Object.fromEntries(new FormData(event.currentTarget))));
  }
  return (
    <form className="story-form" onSubmit={onSubmit} onReset={() => setSent('')}>
      <label htmlFor={`${id}-query`}>Query</label>
      <CodeEditor
        id={`${id}-query`}
        name="query"
        required
        language="sql"
        defaultValue={'select *\nfrom orders'}
        minRows={4}
      />
      <label htmlFor={`${id}-filter`}>Filter</label>
      <CodeEditor id={`${id}-filter`} name="filter" singleLine language="sql" placeholder="total > 100" />
      <div>
        <button>Send</button> <button type="reset">Reset</button>
      </div>
      <output>{sent}</output>
    </form>
  );
}

/** `name`, `required`, labels and reset work as they do for a `<textarea>`. Enter in the single line submits. */
export const NativeForm: StoryObj = { render: () => <Report /> };

function checkJson(text: string): true | string {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return 'The settings must be valid JSON.';
  }
}

function Settings() {
  const id = useId();
  const [saved, setSaved] = useState('');
  const { control, handleSubmit, reset, formState } = useForm({
    mode: 'onTouched',
    defaultValues: { settings: '{\n  "retries": 3\n}' },
  });
  return (
    <form className="story-form" onSubmit={handleSubmit(({ settings }) => setSaved(`Saved ${settings}`))}>
      <label htmlFor={id}>Settings</label>
      <Controller
        control={control}
        name="settings"
        rules={{ validate: checkJson }}
        render={({ field, fieldState }) => (
          <CodeEditor
            {...field}
            id={id}
            language="json"
            tabSize={2}
            minRows={5}
            aria-invalid={fieldState.invalid}
            aria-describedby={`${id}-error`}
          />
        )}
      />
      <div id={`${id}-error`} role="alert">
        {formState.errors.settings?.message}
      </div>
      <div>
        <button>Save</button>{' '}
        <button type="button" disabled={!formState.isDirty} onClick={() => reset()}>
          Revert
        </button>
      </div>
      <output>{saved}</output>
    </form>
  );
}

/** A `Controller`'s field is spread onto the editor. Break the JSON and save: the editor takes the focus. */
export const ReactHookForm: StoryObj = { render: () => <Settings /> };
