const EVENTS = [
  'INFO  [http] GET /orders?page=3 status=200 user="ada"',
  'DEBUG [pool] connection returned idle=12 busy=4',
  'INFO  [http] POST /cart status=201 user="Zoë Müller"',
  'WARN  [cache] evicted early key="session:91af"',
  'INFO  [mail] queued subject="ご注文ありがとうございます"',
  'INFO  [http] GET /health status=200',
  'DEBUG [jobs] heartbeat from worker-7',
];

/** A blob can hold one block many times over at no cost, so this takes a moment at any size. */
export function generateLog(megabytes: number): File {
  const lines = Array.from({ length: 12_000 }, (_, index) => {
    const event =
      index % 1500 === 11 ? 'ERROR [db] deadlock detected' : EVENTS[(index * index + (index >> 2)) % EVENTS.length];
    return `${new Date(Date.UTC(2026, 2, 1) + index * 137).toISOString()} ${event} took=${(index * 31) % 480}ms\n`;
  });
  const block = new Blob([lines.join('')]);
  const count = Math.ceil((megabytes * 1e6) / block.size);
  const parts = Array.from({ length: count }, (_, index) => [`--- part ${index + 1} of ${count} ---\n`, block]);
  return new File(parts.flat(), 'generated.log');
}
