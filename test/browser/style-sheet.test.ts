import { expect, test } from 'vitest';

test('browser tests have the style sheet, with every rule in its layer but those that keep resets out', () => {
  const sheet = [...document.styleSheets].find(({ ownerNode }) =>
    (ownerNode as HTMLElement).dataset.viteDevId?.endsWith('src/styles.css'),
  );
  const kinds = [...sheet!.cssRules].map((rule) =>
    rule instanceof CSSLayerBlockRule ? rule.name : rule.constructor.name,
  );
  expect([...new Set(kinds)]).toEqual(['CSSLayerStatementRule', 'CSSScopeRule', 'CSSStyleRule', 'components.ropewalk']);
});
