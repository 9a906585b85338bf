import type { BuiltInLanguageName } from 'ropewalk/core';
import { compiled } from './compiled.js';
import { data } from './data.js';
import { databases } from './databases.js';
import { documents } from './documents.js';
import { hardware } from './hardware.js';
import { scripts } from './scripts.js';
import { web } from './web.js';

/** A short text in each built-in language, by the language's name. */
export const samples = {
  plaintext: 'A ropewalk is a long, narrow shed.\nYarn is stretched along it and twisted into rope.\n',
  ...compiled,
  ...data,
  ...databases,
  ...documents,
  ...hardware,
  ...scripts,
  ...web,
} satisfies Record<BuiltInLanguageName | 'plaintext', string>;
