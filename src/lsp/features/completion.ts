import type { CompletionItem, CompletionList, InsertReplaceEdit, TextEdit } from 'vscode-languageserver-protocol';
import { createPause, type Change, type EditorState, type Rope, type TextRange } from '../../core.js';
import type { Hint, HintDetails, HintDetailsRequest, HintRequest, HintResult } from '../../index.js';
import { nextTimer } from '../connection/next-timer.js';
import { listOf, recordOf, recordsOf, textOf, type Untrusted } from '../connection/untrusted.js';
import { paramsAt, readRange } from '../documents/positions.js';
import type { Revision } from '../documents/synced-document.js';
import { readEdits, type PlainEdit } from '../documents/text-edits.js';
import { executeCommand } from './code-actions.js';
import { readMarkup, type Markup } from './markup.js';
import type { Session } from './session.js';

/** The protocol's kinds of completion, from 1. */
const KINDS = (
  'text method function constructor field variable class interface module property unit value enum keyword snippet ' +
  'color file reference folder enumMember constant struct event operator typeParameter'
).split(' ');

const SNIPPET = 2;
const DEPRECATED = 1;
const MAX_ITEMS = 100_000;

type Item = Untrusted<CompletionItem>;

export interface ServerHint extends Hint {
  /** Runs the item's command, once the hint has been inserted. */
  readonly accepted?: () => void;
}

export type RenderMarkup = (markup: readonly Markup[]) => HintDetails['documentation'];

export function triggerCharactersOf(session: Session): string {
  const given = listOf(session.provider('completionProvider')?.triggerCharacters).map(textOf);
  // A list after every space would take the Enter that ends a line.
  return given.filter((character) => /^\S$/.test(character)).join('');
}

/** An item's further edits in the present text. They are dropped if any is malformed, or has been typed over. */
function furtherEdits(item: Item, doc: Rope, lineBreak: EditorState['lineBreak'], since?: Change): PlainEdit[] {
  try {
    const edits = readEdits(doc, item.additionalTextEdits, lineBreak);
    if (!since) return edits;
    // An import may stand right where the word begins that is still being typed.
    const isLost = ({ from, to }: TextRange) => from < to && since.touches(from, to);
    const move = (offset: number) => since.mapOffset(offset, 'before');
    return edits.some(isLost) ? [] : edits.map(({ from, to, insert }) => ({ from: move(from), to: move(to), insert }));
  } catch {
    return [];
  }
}

function documentationOf(item: Item): Markup[] {
  const { detail, labelDetails, documentation } = item;
  // A long detail is cut in the list, and one beside `labelDetails` is not shown there.
  const isCut = textOf(detail).length > 40 || labelDetails;
  return [...readMarkup(isCut && { language: '', value: detail }), ...readMarkup(documentation)];
}

function detailOf({ labelDetails, detail }: Item): string | undefined {
  const { detail: signature, description } = recordOf(labelDetails);
  const text = [signature, description].map(textOf).join(' ').trim() || textOf(detail);
  return text.slice(0, 200).replace(/\s+/g, ' ') || undefined;
}

function createReader(
  session: Session,
  request: HintRequest,
  revision: Revision,
  defaults: unknown,
  render: RenderMarkup,
) {
  const { connection, document, context, workspace } = session;
  const { doc, lineBreak } = request.state;
  const { editRange, insertTextFormat, data } = recordOf<NonNullable<CompletionList['itemDefaults']>>(defaults);
  const canResolve = !!session.provider('completionProvider')?.resolveProvider;
  const line = doc.lineAt(request.to);
  const [lineStart, lineEnd] = [doc.lineStart(line), doc.lineEnd(line)];
  const resolved = new Map<Item, Item>();

  async function resolve(item: Item, { state, signal }: HintDetailsRequest): Promise<HintDetails | undefined> {
    await undefined;
    const since = document.since(revision);
    if (!since || session.store.getState().doc !== state.doc) return undefined;
    let whole = item;
    if (canResolve) {
      // Later edits are not sent for this, since the server would then look for the item at its old position.
      const asked = connection.request('completionItem/resolve', { ...item, data: item.data ?? data }, signal);
      whole = { ...item, ...recordOf(await asked.catch((error) => void (signal.aborted || context.onFault(error)))) };
      resolved.set(item, whole);
    }
    const documentation = documentationOf(whole);
    const isNew = !listOf(item.additionalTextEdits)[0];
    return {
      detail: detailOf(whole),
      documentation: documentation[0] && render(documentation),
      edits: isNew ? furtherEdits(whole, doc, lineBreak, since) : undefined,
    };
  }

  function accepted(item: Item) {
    const { command } = resolved.get(item) ?? item;
    if (command && workspace.find(document.uri)) executeCommand(session, command).catch(context.onFault);
  }

  return (item: Item): ServerHint | undefined => {
    const label = textOf(item.label).trim();
    if (!label) return undefined;
    const edit = recordOf<TextEdit & InsertReplaceEdit>(item.textEdit);
    const given = edit.range ?? edit.insert ?? recordOf(editRange).insert ?? editRange;
    const range = given ? readRange(doc, given) : undefined;
    // The protocol requires the range to be in one line and to contain the caret.
    const fits = range && range.from >= lineStart && range.from <= request.to && range.to <= lineEnd;
    if (given && !fits) return undefined;
    const text = textOf(edit.newText ?? (editRange ? item.textEditText : undefined) ?? item.insertText ?? item.label);
    const isSnippet = (item.insertTextFormat ?? insertTextFormat) === SNIPPET;
    return {
      label,
      insert: isSnippet ? undefined : text,
      snippet: isSnippet ? text : undefined,
      from: range?.from,
      to: range && Math.max(range.to, request.to),
      kind: typeof item.kind === 'number' ? KINDS[item.kind - 1] : undefined,
      detail: detailOf(item),
      filterText: textOf(item.filterText) || undefined,
      sortText: textOf(item.sortText) || label,
      preselect: item.preselect === true,
      deprecated: item.deprecated === true || listOf(item.tags).includes(DEPRECATED),
      edits: item.additionalTextEdits ? furtherEdits(item, doc, lineBreak) : undefined,
      resolve: canResolve || item.documentation || item.detail ? (details) => resolve(item, details) : undefined,
      accepted: () => accepted(item),
    };
  };
}

/** Asks a server for hints. A failure gives none. */
export async function askForHints(session: Session, request: HintRequest, render: RenderMarkup): Promise<HintResult> {
  const { state, trigger, incomplete, signal } = request;
  const hints: ServerHint[] = [];
  try {
    // Wait until all the store's listeners have run, so that the key's edit can be sent.
    await undefined;
    if (session.store.getState().doc !== state.doc) return { hints, incomplete: true };
    const isOwn = trigger && triggerCharactersOf(session).includes(trigger);
    if (trigger && !isOwn) return { hints, incomplete: true };
    const context = isOwn ? { triggerKind: 2, triggerCharacter: trigger } : { triggerKind: incomplete ? 3 : 1 };
    const params = paramsAt(request.to, { context });
    const { result, revision } = await session.ask('textDocument/completion', params, signal);
    const list = recordOf<CompletionList>(result);
    const read = createReader(session, request, revision, list.itemDefaults, render);
    // Receiving, reading and sorting a long list are each slow, so each gets its own task.
    const isLong = listOf(list.items ?? result).length > 1000;
    if (isLong) await nextTimer();
    const pause = createPause(signal);
    for (const item of recordsOf<CompletionItem>(listOf(list.items ?? result).slice(0, MAX_ITEMS))) {
      const hint = read(item);
      if (hint && hints.push(hint) % 500 === 0) await pause();
    }
    if (isLong) await nextTimer();
    return { hints, incomplete: list.isIncomplete === true };
  } catch (error) {
    if (!signal.aborted) session.context.onFault(error);
    return { hints: [], incomplete: true };
  }
}
