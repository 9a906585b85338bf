import { createCodec } from './create-codec.js';
import { detectByContent } from './detect-encoding.js';
import { joinBytes } from './join-bytes.js';
import type { FilePage } from './file-page.js';
import type { PageRecord } from './index-pages.js';

const SAMPLED_PAGES = 3;

export const isAscii = ({ strayBytes, wideCharacters }: PageRecord) => strayBytes + wideCharacters === 0;

/** The encoding that a fully indexed file suggests, if it decodes the text differently from the guessed one. */
export async function reviewEncoding(
  pages: readonly FilePage[],
  locale: string | undefined,
  signal?: AbortSignal,
): Promise<string | undefined> {
  const nonAscii = pages.filter(({ summary }) => !isAscii(summary));
  const [first] = nonAscii;
  if (!first) return undefined;
  const isUtf8 = nonAscii.reduce((sum, { summary }) => sum + summary.wideCharacters - summary.strayBytes, 0) > 0;
  // If only one page is not ASCII, the guess was already based on all the evidence.
  if (isUtf8 ? first.codec.encoding === 'utf-8' : nonAscii.length === 1 && first.codec.encoding !== 'utf-8')
    return undefined;

  const weight = ({ summary }: FilePage) => (isUtf8 ? summary.wideCharacters : summary.strayBytes);
  const sampled = new Set([...nonAscii.sort((a, b) => weight(b) - weight(a)).slice(0, SAMPLED_PAGES), first]);
  const sample = joinBytes(await Promise.all([...sampled].map((page) => page.readBytes(signal))));
  const { encoding } = detectByContent(sample, { isWhole: true, locale });
  return createCodec(encoding).decode(sample) === first.codec.decode(sample) ? undefined : encoding;
}
