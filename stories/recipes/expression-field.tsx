import { useId } from 'react';
import { CodeEditor, CompletionHints, type Inspector } from 'ropewalk';

const fields = ['price', 'quantity', 'discount'];

const unknownFields: Inspector = ({ text }) =>
  Array.from(text.matchAll(/\b[a-z_]\w*/gi))
    .filter(([name]) => !fields.includes(name))
    .map(({ 0: name, index }) => ({ from: index, to: index + name.length, message: `There is no field "${name}".` }));

export function ExpressionField({ onApply }: { onApply: (expression: string) => void }) {
  const id = useId();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onApply(String(new FormData(event.currentTarget).get('total')));
      }}
    >
      <label htmlFor={id}>Total</label>
      <CodeEditor
        id={id}
        name="total"
        defaultValue="price * amount"
        language="javascript"
        singleLine
        closeBrackets
        inspectors={[unknownFields]}
      >
        <CompletionHints source={fields} />
      </CodeEditor>
      <button>Apply</button>
    </form>
  );
}
