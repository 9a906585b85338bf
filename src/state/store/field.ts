import type { Change } from '../../text/change.js';
import { NotLoadedError } from '../../text/page.js';
import type { EditOrigin, EditorState } from './state.js';

/** A piece of state that a part or an app adds to every store. Write it with `store.set(field, value)`. */
export interface Field<Value> {
  read(state: EditorState): Value;
  /** The state with another value in this field. */
  write(state: EditorState, value: Value): EditorState;
  /** @internal */
  readonly rules?: FieldRules<Value>;
}

/** A transaction, an undo or a redo, as a field sees it. */
export interface FieldUpdate {
  /** With the new text and selection. */
  readonly state: EditorState;
  readonly previous: EditorState;
  /** Absent where only the selection was set. */
  readonly change: Change | undefined;
  readonly origin: EditOrigin;
}

export interface FieldRules<Value> {
  /** Moves the value through an edit. */
  map?(value: Value, change: Change): Value;
  /**
   * Gives the value after each transaction, following `map`. It runs in the stores that have written the field, or
   * that use an extension which lists it.
   */
  update?(value: Value, update: FieldUpdate): Value;
  /** Go back to the initial value when another document is loaded. */
  readonly resetOnLoad?: boolean;
}

/** An initial value follows edits like any other, so every store must know the fields that have a `map`. */
const mappedFields = /* @__PURE__ */ new Set<WeakRef<Field<unknown>>>();

export function defineField<Value>(initial: Value, rules: FieldRules<Value> = {}): Field<Value> {
  const field: Field<Value> = {
    rules,
    read: ({ fields }) => (fields.has(field) ? (fields.get(field) as Value) : initial),
    write: (state, value) =>
      Object.is(field.read(state), value) ? state : { ...state, fields: new Map(state.fields).set(field, value) },
  };
  if (rules.map) mappedFields.add(new WeakRef(field));
  return field;
}

export function mapFields(state: EditorState, change: Change): EditorState {
  for (const reference of mappedFields) {
    const field = reference.deref();
    try {
      if (field) state = field.write(state, field.rules!.map!(field.read(state), change));
      else mappedFields.delete(reference);
    } catch (error) {
      // A field that this store never wrote may be meant for another document, and must not stop its edits.
      if (state.fields.has(field!) || error instanceof NotLoadedError) throw error;
    }
  }
  return state;
}

export function updateFields(update: FieldUpdate): EditorState {
  let { state } = update;
  const listed = state.extensions.flatMap(({ fields }) => fields ?? []);
  for (const field of new Set([...listed, ...state.fields.keys()])) {
    if (field.rules?.update) state = field.write(state, field.rules.update(field.read(state), { ...update, state }));
  }
  return state;
}

/** The state with the fields for which `isReset` holds back at their initial values. */
export function resetFields(state: EditorState, isReset: (field: Field<unknown>) => boolean | undefined): EditorState {
  return { ...state, fields: new Map([...state.fields].filter(([field]) => !isReset(field))) };
}
