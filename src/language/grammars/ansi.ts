import { withAnsi } from '../ansi/with-ansi.js';
import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { plainText } from '../plain-text.js';

/** The output of a terminal program, in no colours but its own. */
export const ansi = /* @__PURE__ */ defineLanguage({
  ...identityOf('ansi'),
  ...withAnsi(plainText.tokenizer),
  quotes: '',
  folding: ['indentation'],
  indentation: { layout: 'fixed' },
});

export default ansi;
