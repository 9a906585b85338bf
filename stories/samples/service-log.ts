const paint = (code: string, text: string) => `\x1b[${code}m${text}\x1b[0m`;
const link = (address: string, text: string) => `\x1b]8;;${address}\x1b\\${text}\x1b]8;;\x1b\\`;

const FIBRES = ['hemp', 'manila', 'sisal', 'coir', 'jute'];

function messageOf(line: number): string {
  const fibre = FIBRES[line % FIBRES.length];
  if (line % 37 === 20)
    return `${paint('1;7;31', 'ERROR')} out of ${fibre}, see ${link('https://example.com/stock', 'the stock')}`;
  if (line % 23 === 9) return `${paint('1;31', 'ERROR')} the scale gave no answer ${paint('3', 'retry in 2 s')}`;
  if (line % 11 === 4) return `${paint('33', 'WARN ')} tension is ${paint('4;38;5;130', 'high')} on hook ${line % 4}`;
  if (line % 7 === 3) return `${paint('32', 'INFO ')} ${paint('30;42', ' done ')} ✓ order=${line} fibre="${fibre}"`;
  return `${paint('32', 'INFO ')} twisting strand=${line % 3} fibre="${fibre}" took=${(line * 37) % 90}ms`;
}

/** Some lines of an imaginary service, in colour. */
export function serviceLog(first: number, count: number): string {
  const timeOf = (line: number) => new Date(Date.UTC(2026, 4, 18, 6) + line * 125).toISOString();
  return Array.from({ length: count }, (_, at) => `${timeOf(first + at)} ${messageOf(first + at)}\n`).join('');
}

/** The same as bytes that never end. Its chunks end anywhere, as those from a network do. */
export function serviceStream(first: number, linesPerSecond: number): ReadableStream<Uint8Array> {
  const start = performance.now();
  let timer: ReturnType<typeof setInterval>;
  let sent = 0;
  return new ReadableStream({
    start(controller) {
      timer = setInterval(() => {
        const due = Math.floor(((performance.now() - start) * linesPerSecond) / 1000);
        const count = Math.min(due - sent, linesPerSecond);
        if (count === 0) return;
        const bytes = new TextEncoder().encode(serviceLog(first + sent, count));
        const cut = due % 50;
        sent = due;
        controller.enqueue(bytes.subarray(0, cut));
        controller.enqueue(bytes.subarray(cut));
      }, 20);
    },
    cancel: () => clearInterval(timer),
  });
}
