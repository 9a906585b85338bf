import type { TextRange } from '../../text/positions.js';
import type { Rope } from '../../text/rope.js';
import type { LanguageDefinition } from '../define-language.js';
import type { Highlighting } from '../spec.js';
import type { EmitToken, Tokenizer } from '../tokenizer.js';
import { styleOf } from './rendition-style.js';
import { applySequence, equalRenditions, PLAIN, type Rendition } from './rendition.js';
import { eachSequence, ESCAPE, OPEN_SEQUENCE, SEQUENCE } from './sequences.js';

/** A longer line shows its escape sequences as text, as it shows no inline content. */
const MAX_LINE_LENGTH = 100_000;

/** The escape sequences of a text, with neighbours joined. */
function sequencesIn(text: string, pattern = SEQUENCE, start = 0): TextRange[] {
  const ranges: TextRange[] = [];
  eachSequence(text, pattern, ({ index }, end) => {
    const from = ranges.at(-1)?.to === start + index ? ranges.pop()!.from : start + index;
    ranges.push({ from, to: start + end });
  });
  return ranges;
}

function skipLine(text: string, rendition: Rendition): Rendition {
  if (text.includes(ESCAPE)) eachSequence(text, SEQUENCE, (match) => (rendition = applySequence(rendition, match)));
  return rendition;
}

/** Gives `inner` the line as it is seen, so that a sequence within a word or before it changes no token. */
function emitTokens(text: string, inner: Tokenizer, emit: EmitToken): void {
  const hidden = sequencesIn(text);
  let [at, index, skipped] = [0, 0, 0];
  const emitUpTo: EmitToken = (end, kind) => void (end > at && emit((at = end), kind));
  const emitSeen: EmitToken = (end, kind) => {
    for (let next; (next = hidden[index]) && next.from <= end + skipped; index++) {
      emitUpTo(next.from, kind);
      emitUpTo(next.to, 'escape');
      skipped += next.to - next.from;
    }
    emitUpTo(end + skipped, kind);
  };
  const seen = hidden.length > 0 ? text.replace(SEQUENCE, '') : text;
  inner.tokenizeLine(seen, inner.startState(), emitSeen);
  emitSeen(seen.length, 'plain');
}

function inlines({ doc }: { doc: Rope }, from: number, to: number): TextRange[] {
  return sequencesIn(doc.slice(from, to), to === doc.length ? OPEN_SEQUENCE : SEQUENCE, from);
}

function decorations({ doc, highlighter }: { doc: Rope; highlighter: Highlighting }, from: number, to: number) {
  const found: (TextRange & ReturnType<typeof styleOf>)[] = [];
  for (let line = doc.lineAt(from), last = doc.lineAt(to); line <= last; line++) {
    const [start, end] = [doc.lineStart(line), doc.lineEnd(line)];
    if (end - start > MAX_LINE_LENGTH) continue;
    let rendition = highlighter.stateAt(line) as Rendition;
    let at = start;
    const styleUpTo = (offset: number) => {
      const isSeen = at < offset && at < to && offset > from;
      if (isSeen && !equalRenditions(rendition, PLAIN)) found.push({ from: at, to: offset, ...styleOf(rendition) });
    };
    eachSequence(doc.slice(start, end), SEQUENCE, (match, after) => {
      styleUpTo(start + match.index);
      rendition = applySequence(rendition, match);
      at = start + after;
    });
    styleUpTo(end);
  }
  return found;
}

/** The parts of a language that hide escape sequences and draw their colours. `inner` must carry no state of its own. */
export function withAnsi(inner: Tokenizer): Pick<LanguageDefinition, 'tokenizer' | 'extension' | 'hiddenText'> {
  const tokenizer: Tokenizer<Rendition> = {
    startState: () => PLAIN,
    tokenizeLine(text, rendition, emit) {
      emitTokens(text, inner, emit);
      return skipLine(text, rendition);
    },
    skipLine,
    equalStates: equalRenditions,
  };
  return { tokenizer, extension: { inlines, decorations }, hiddenText: SEQUENCE };
}
