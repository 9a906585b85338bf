import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { mountEditor } from '../browser/view/mount.js';

test('markers and tokens have their underlines, which WebKit takes only with a prefix', async () => {
  const theme = { tokens: { comment: { underline: 'dashed' } } };
  const editor = await mountEditor('wrong // note', { language: 'javascript', theme });
  act(() => void editor.store.markers.add({ from: 0, to: 5, type: 'error' }));
  const underlineOf = (selector: string) => {
    const { textDecorationLine, textDecorationStyle } = getComputedStyle(editor.container.querySelector(selector));
    return `${textDecorationLine} ${textDecorationStyle}`;
  };
  expect(['.rw-marker', '.rw-token-comment'].map(underlineOf)).toEqual(['underline wavy', 'underline dashed']);
});
