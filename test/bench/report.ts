import type { Figure, Row } from './scenario.js';

function median(values: number[]): number {
  const sorted = values.toSorted((first, second) => first - second);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** One line of results. `figures` holds each entrant's rounds, and `subject` names the one that the bar is for. */
export function reportRow({ title, bar, limit }: Row, subject: string, figures: Map<string, Figure[]>) {
  const medians = [...figures].map(([label, rounds]) => ({
    label,
    value: median(rounds.map((figure) => (typeof figure === 'number' ? figure : figure.total))),
    cutShort: rounds.some((figure) => typeof figure !== 'number' && !figure.settled),
  }));
  const cells = medians.map(
    ({ label, value, cutShort }) => `${label} ${value.toFixed(value < 100 ? 1 : 0)}${cutShort ? '+' : ''}`,
  );
  const ours = medians.find(({ label }) => label === subject);
  const others = medians.filter((entry) => entry !== ours).map(({ value }) => value);
  const ratio = ours && others.length > 0 ? ours.value / Math.min(...others) : undefined;
  const [judged, most] = limit === undefined ? [ratio, bar] : [ours?.value, limit];
  const isJudged = judged !== undefined && most !== undefined;
  // A figure that was cut short proves nothing in its own favour.
  const missed = isJudged && (judged > most || ours!.cutShort);
  const verdict = isJudged ? `${missed ? 'MISSED' : 'ok'} ≤ ${most}` : '';
  const columns = [title.padEnd(44), (ratio?.toFixed(2) ?? '').padStart(5), verdict.padEnd(13), cells.join(', ')];
  return { line: columns.join('  '), missed };
}
