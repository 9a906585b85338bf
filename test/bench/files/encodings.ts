// Prints the share of generated tables, and of short passages of translated prose, that open as their own text.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createCodec } from '../../../src/file/create-codec.js';
import { detectEncoding } from '../../../src/file/detect-encoding.js';
import { generateTable, regions, seeded } from '../../file/spreadsheets.js';

const COUNT = 200;

interface Sample {
  readonly text: string;
  readonly bytes: Uint8Array;
}

function shareRead(samples: readonly Sample[], locale: string): string {
  const right = samples.filter(({ text, bytes }) => {
    const found = detectEncoding(bytes, { isWhole: true, locale });
    return found && createCodec(found.encoding).decode(bytes) === text;
  });
  return `${((100 * right.length) / samples.length).toFixed(1)}%`.padStart(8);
}

function report(title: string, samples: readonly Sample[], locale: string): void {
  console.log(`${title.padEnd(24)}${shareRead(samples, locale)}${shareRead(samples, 'en-US')}`);
}

console.log(`${'Tables'.padEnd(24)}${'locale'.padStart(8)}${'en-US'.padStart(8)}`);
for (const region of regions) {
  const random = seeded(1);
  const tables = Array.from({ length: COUNT }, () => generateTable(region, random));
  report(`${region.encoding} ${region.locale}`, tables, region.locale);
}

// The messages of the TypeScript compiler are prose that the detector was not written from.
console.log('\nThree sentences');
const translations = {
  de: 'windows-1252 macintosh',
  fr: 'windows-1252',
  es: 'windows-1252',
  it: 'windows-1252',
  'pt-br': 'windows-1252',
  pl: 'windows-1250 iso-8859-2',
  cs: 'windows-1250 iso-8859-2',
  tr: 'windows-1254',
  ru: 'windows-1251 koi8-r ibm866 iso-8859-5',
  ja: 'shift_jis euc-jp iso-2022-jp',
  'zh-cn': 'gbk',
  'zh-TW': 'big5',
  ko: 'euc-kr',
};
for (const [locale, encodings] of Object.entries(translations)) {
  const name = `typescript/lib/${locale.toLowerCase()}/diagnosticMessages.generated.json`;
  const messages = Object.values<string>(
    JSON.parse(readFileSync(createRequire(import.meta.url).resolve(name), 'utf8')),
  );
  for (const encoding of encodings.split(' ')) {
    const codec = createCodec(encoding);
    const samples = Array.from({ length: COUNT }, (_, index) => messages.slice(index * 9, index * 9 + 3).join('\n'))
      .map((text) => ({ text, bytes: codec.encode(text, false) }))
      .filter((sample): sample is typeof sample & Sample => typeof sample.bytes !== 'number');
    report(`${encoding} ${locale}`, samples, locale);
  }
}
