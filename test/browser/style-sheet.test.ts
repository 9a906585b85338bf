import { expect, test } from 'vitest';

test('browser tests have the style sheet, with every rule in its layer', () => {
  const sheet = [...document.styleSheets].find(({ ownerNode }) =>
    (ownerNode as HTMLElement).dataset.viteDevId?.endsWith('src/styles.css'),
  );
  const layers = [...sheet!.cssRules].map((rule) => (rule instanceof CSSLayerBlockRule ? rule.name : rule.cssText));
  expect([...new Set(layers)]).toEqual(['ropewalk']);
});
