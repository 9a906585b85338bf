import type { Change } from '../../text/change.js';
import type { EditorState, FieldSlot } from './state.js';

/** A piece of state that a part or an app adds to every store. Write it with `store.set(field, value)`. */
export interface Field<Value> {
  read(state: EditorState): Value;
  /** The state with another value in this field. */
  write(state: EditorState, value: Value): EditorState;
}

export interface FieldRules<Value> {
  /** Moves the value through an edit. */
  readonly map?: (value: Value, change: Change) => Value;
  /** Go back to the initial value when another document is loaded. */
  readonly resetOnLoad?: boolean;
}

export function defineField<Value>(initial: Value, { map, resetOnLoad }: FieldRules<Value> = {}): Field<Value> {
  function slotOf(value: Value): FieldSlot {
    const slot: FieldSlot = {
      value,
      follow(change) {
        const next = change ? (map ? map(value, change) : value) : resetOnLoad ? initial : value;
        return next === value ? slot : slotOf(next);
      },
    };
    return slot;
  }
  const field: Field<Value> = {
    read(state) {
      const slot = state.fields.get(field);
      return slot ? (slot.value as Value) : initial;
    },
    write: (state, value) =>
      Object.is(field.read(state), value)
        ? state
        : { ...state, fields: new Map(state.fields).set(field, slotOf(value)) },
  };
  return field;
}

type Fields = ReadonlyMap<object, FieldSlot>;

/** The fields after a change, or, with none, after another document was loaded. */
export function followFields(fields: Fields, change?: Change): Fields {
  let result: Map<object, FieldSlot> | undefined;
  for (const [field, slot] of fields) {
    const next = slot.follow(change);
    if (next !== slot) (result ??= new Map(fields)).set(field, next);
  }
  return result ?? fields;
}
