const words = 'order user item price total name value index buffer state count layer node path size token'.split(' ');

/** Seeded, so that every editor gets the same text. */
export function randomBelow(seed: number): (limit: number) => number {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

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

/** JavaScript in functions of ten lines, with no block comment. */
export function sourceOfLines(lineCount: number): string {
  return functions(lineCount).join('\n');
}

/** The same code with no comment and no line break. */
export function sourceInOneLine(length: number): string {
  const statements = functions(length / 25).filter((line) => !line.includes('//'));
  return statements.join('').slice(0, length);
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
