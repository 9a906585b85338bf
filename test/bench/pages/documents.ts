import type { Setup } from './adapter.js';

const words = 'order user item price total name value index buffer state count layer node path size token'.split(' ');

/** Seeded, so that every editor gets the same text. */
export function randomBelow(seed: number): (limit: number) => number {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

/** JavaScript in functions of ten lines, with no block comment. */
function functions(lineCount: number): string[] {
  const random = randomBelow(1);
  const word = () => words[random(words.length)];
  const lines: string[] = [];
  for (let index = 0; lines.length < lineCount; index++) {
    const [first, second] = [word(), word()];
    lines.push(
      `export function ${word()}_${index}(${first}s, options) {`,
      `  // Works out the ${word()} of each ${first} from its ${second}.`,
      `  const limit = options.${word()} ?? ${random(10_000)};`,
      `  const found = ${first}s.find((one) => one.${second} > limit);`,
      `  if (!found) throw new Error('No ${word()} in ${word()} ${index}');`,
      `  const scaled = Math.round(found.${word()} * ${random(100)}.5);`,
      `  log(\`${word()}: \${scaled}\`, options.${word()});`,
      `  return [found.${word()}, scaled, ${random(2) === 0}];`,
      '}',
      '',
    );
  }
  return lines;
}

/** The same code with no comment and no line break. */
function sourceInOneLine(length: number): string {
  const statements = functions(length / 25).filter((line) => !line.includes('//'));
  return statements.join('').slice(0, length);
}

/** Numbered paragraphs of 60 to 140 words, each on one line. */
function paragraphs(count: number): string[] {
  const random = randomBelow(3);
  const word = () => words[random(words.length)] + (random(12) === 0 ? '.' : '');
  return Array.from(
    { length: count },
    (_, index) => `${index} ${Array.from({ length: 60 + random(80) }, word).join(' ')}`,
  );
}

/** Numbered lines of Chinese words, with a few Latin ones and two emoji in each. */
function chineseLines(count: number): string[] {
  const random = randomBelow(4);
  const chinese = '订单 用户 商品 价格 总数 名称 数值 索引 缓冲区 状态 节点 路径 大小 文件 编辑器 搜索'.split(' ');
  const pick = (list: string[]) => list[random(list.length)];
  const clause = () => Array.from({ length: 4 + random(4) }, () => pick(chinese)).join('');
  const emoji = () => pick(['😀', '🎉', '🚀', '📦', '🔍']);
  return Array.from(
    { length: count },
    (_, index) => `${index} ${clause()}，${clause()} ${emoji()} ${pick(words)} ${clause()}。${emoji()}`,
  );
}

export function documentFor({ lines: count = 0, oneLine, text, wide }: Setup): string {
  if (oneLine) return sourceInOneLine(oneLine);
  const lines = (text ? { paragraphs, chinese: chineseLines }[text] : functions)(count);
  if (!wide) return lines.join('\n');
  const joinTen = (_: unknown, index: number) =>
    lines
      .slice(index * 10, index * 10 + 10)
      .filter((line) => !line.includes('//'))
      .join(' ');
  return Array.from({ length: count / 10 }, joinTen).join('\n');
}

/** What is between the braces of each function. */
export function functionBodies(text: string): { from: number; to: number }[] {
  return [...text.matchAll(/\{\n[^]*?\n\}/g)].map(({ index, 0: body }) => ({
    from: index + 1,
    to: index + body.length - 1,
  }));
}

/** Where `count` lines start, spread evenly over the text. */
export function spreadLineStarts(text: string, count: number): number[] {
  const starts = [...text.matchAll(/^/gm)].map(({ index }) => index);
  return Array.from({ length: count }, (_, index) => starts[Math.floor((index * starts.length) / count)]!);
}
