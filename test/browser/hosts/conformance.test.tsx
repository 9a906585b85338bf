// The editor against a bare <textarea>: the same actions in the same hosts must give the same text, selection, focus,
// page scroll and events. Each difference that is on purpose has its reason.
import { useEffect } from 'react';
import { FindReplacePanel } from 'ropewalk';
import { describe, expect, test, vi } from 'vitest';
import { ime, keyboard, mouse, nextFrame } from '../../support/input.js';
import { middleOf } from '../react/mount-app.js';
import { numberedLines } from '../view/mount.js';
import { drag, observe, type Scenario } from './drive-field.js';

const press =
  (...keys: string[]) =>
  async () => {
    for (const key of keys) await keyboard.press(key);
  };
const paste = (text: string) => () => navigator.clipboard.writeText(text).then(press('Control+v'));
const prevent = (event) => event.preventDefault();
const find = (selector: string) => document.querySelector<HTMLElement>(selector)!;

const beside =
  (other, props = {}) =>
  (field) => (
    <>
      {field(props)}
      {other}
    </>
  );

function conform(title: string, scenarios: Record<string, Scenario>) {
  describe(title, () => {
    test.for(Object.keys(scenarios))('%s', async (name) => {
      const scenario = scenarios[name];
      const { reason: _reason, ...differences } = scenario.differs ?? {};
      const textarea = await observe('textarea', scenario);
      expect(textarea).toMatchObject(scenario.gives);
      if (scenario.differs) expect(textarea).not.toMatchObject(differences);
      expect(await observe('editor', scenario)).toEqual({ ...textarea, ...differences });
    });
  });
}

function OnDocument({ listeners }) {
  useEffect(() => {
    const controller = new AbortController();
    for (const type in listeners) document.addEventListener(type, listeners[type], controller);
    return () => controller.abort();
  }, [listeners]);
  return null;
}

/** Text that the browser lets the user drag, as from elsewhere in the page. */
const dragSource = (
  <p id="source" draggable onDragStart={(event) => event.dataTransfer.setData('text/plain', 'X')}>
    X
  </p>
);
const dropIn = ({ at }) => drag(middleOf(find('#source')), at(0, 3));

const UNCHANGED = { marked: 'one two\nthree‸' };
const SELECTED = { text: '«one‸ two\nthree', gives: { marked: '«one‸ two\nthree' } };
const preventable: [handler: string, action: string, Pick<Scenario, 'act'> & Partial<Scenario>][] = [
  ['onKeyDown', 'Enter', { act: press('Enter') }],
  ['onKeyDown', 'Backspace and the arrows', { act: press('Backspace', 'ArrowLeft') }],
  ['onKeyDown', 'a letter', { act: press('x') }],
  ['onBeforeInput', 'a letter', { act: press('x') }],
  ['onPaste', 'pasting', { act: paste('x') }],
  ['onCut', 'cutting', { ...SELECTED, act: press('Control+x') }],
  ['onMouseDown', 'a click', { act: ({ at }) => mouse.click(...at(0, 2)) }],
  ['onDrop', 'a drop', { act: dropIn, gives: { text: 'one two\nthree' } }],
];

for (const place of ['field', 'parent', 'document'] as const) {
  const scenarios = preventable.map(([handler, action, scenario]): [string, Scenario] => {
    const handlers = { [handler]: prevent };
    const listeners = place === 'document' ? { [handler.slice(2).toLowerCase()]: prevent } : {};
    const host = (field) => (
      <div {...(place === 'parent' && handlers)}>
        {field(place === 'field' ? handlers : {})}
        <OnDocument listeners={listeners} />
        {dragSource}
      </div>
    );
    return [`${handler} prevents ${action}`, { host, gives: UNCHANGED, ...scenario }];
  });
  conform(`a handler on the ${place}`, Object.fromEntries(scenarios));
}

conform('handlers', {
  'see the text as it was before the key': {
    host: (field, hear) => field({ onKeyDown: ({ target }) => hear(target.value) }),
    act: press('Backspace', 'Enter'),
    gives: { heard: ['one two\nthree', 'one two\nthre'] },
  },
  'that only stop an event prevent nothing': {
    host: (field) => (
      <div
        onKeyDown={(event) => event.stopPropagation()}
        ref={(element) => element?.addEventListener('mousedown', (event) => event.stopImmediatePropagation())}
      >
        {field()}
      </div>
    ),
    act: ({ at }) => mouse.click(...at(0, 3)).then(press('Backspace')),
    gives: { marked: 'on‸ two\nthree' },
  },
  'can fill the clipboard themselves': {
    text: '«one‸',
    host: (field) => field({ onCopy: (event) => (event.clipboardData.setData('text/plain', 'mine'), prevent(event)) }),
    act: press('Control+c', 'Control+v'),
    gives: { marked: 'mine‸' },
  },
  'hear the focus go and come': {
    host: (field, hear) => (
      <>
        {field({ onFocus: () => hear('focus'), onBlur: () => hear('blur') })}
        <input aria-label="other" />
      </>
    ),
    act: ({ at }) => mouse.click(...middleOf(find('[aria-label=other]'))).then(() => mouse.click(...at(0, 1))),
    gives: { heard: ['focus', 'blur', 'focus'], marked: 'o‸ne two\nthree' },
  },
  'hear beforeinput for an editing key': {
    host: (field, hear) => beside(<OnDocument listeners={{ beforeinput: () => hear('before') }} />)(field),
    act: press('Backspace'),
    gives: { heard: ['before'] },
    differs: { heard: [], reason: 'A key runs a command, which may not edit at all. `onKeyDown` can prevent it.' },
  },
});

const inForm: Scenario['host'] = (field, hear) => (
  <form
    ref={(form) => form?.addEventListener('change', () => hear('native change'))}
    onInput={() => hear('input')}
    onChange={({ target, currentTarget }) =>
      hear(`${target.name}=${target.value.slice(-9)} ${target.value === new FormData(currentTarget).get('code')}`)
    }
  >
    {field({ name: 'code' })}
    <button type="reset" aria-label="reset" />
    {dragSource}
  </form>
);
const told = (...texts: string[]) => ({ heard: texts.flatMap((text) => ['input', `code=${text} true`]) });
const LONG = numberedLines(3000);

conform('a form', {
  'hears typing': { text: 'a‸', host: inForm, act: press('b', 'c'), gives: told('ab', 'abc') },
  'hears Delete, Backspace and Enter': {
    text: 'ab‸cd',
    host: inForm,
    act: press('Delete', 'Backspace', 'Enter'),
    gives: told('abd', 'ad', 'a\nd'),
  },
  'hears a paste, and its undoing': {
    text: 'a‸',
    host: inForm,
    act: () => paste('b')().then(press('Control+z')),
    gives: told('ab', 'a'),
  },
  'hears a cut': { text: 'a«b‸', host: inForm, act: press('Control+x'), gives: told('a') },
  'hears a drop': { text: 'one‸', host: inForm, act: dropIn, gives: { text: 'oneX', ...told('oneX') } },
  'hears each draft of an input method once': {
    text: '‸',
    host: inForm,
    act: () => ime.compose('n').then(() => ime.compose('ni').then(() => ime.commit('你'))),
    gives: told('n', 'ni', '你'),
  },
  'is given the whole of a long text': {
    text: `${LONG}‸`,
    host: inForm,
    act: press('!', 'Backspace'),
    gives: told('ine 2999!', 'line 2999'),
  },
  'hears nothing of a key that changes nothing': {
    text: 'a‸',
    host: inForm,
    act: press('Delete', 'Home'),
    gives: told(),
  },
  'hears change as the focus leaves, and nothing of a reset': {
    text: '‸',
    host: inForm,
    act: () => press('a')().then(() => mouse.click(...middleOf(find('[type=reset]')))),
    gives: { text: '', heard: [...told('a').heard, 'native change'] },
  },
  'that is disabled takes no drop and no click': {
    text: '‸one two',
    host: (field) => (
      <>
        <fieldset disabled>{field()}</fieldset>
        {dragSource}
      </>
    ),
    act: (field) => dropIn(field).then(() => mouse.click(...field.at(0, 5))),
    gives: { marked: '‸one two', focus: 'body' },
  },
});

test('a form hears nothing from the find panel', async () => {
  const host = (field, hear) => (
    <form onInput={() => hear('input')} onChange={() => hear('change')}>
      {field({ parts: <FindReplacePanel /> })}
    </form>
  );
  const act = () => press('Control+f', 'o')().then(() => mouse.click(...middleOf(find('[type=checkbox]'))));
  expect(await observe('editor', { host, act, gives: {} })).toMatchObject({ focus: 'Match case', heard: [] });
});

const zone = <div id="zone" style={{ height: 100 }} onDragOver={prevent} onDrop={prevent} />;

conform('the pointer', {
  'keeps a selection that is dragged onto a drop zone': {
    ...SELECTED,
    host: beside(zone),
    act: ({ at }) => drag(at(0, 1), middleOf(find('#zone'))),
  },
  'moves a selection within the text': {
    text: SELECTED.text,
    act: ({ at }) => drag(at(0, 1), at(1, 5)),
    gives: { text: ' two\nthreeone' },
  },
  'moves a selection into another field': {
    text: SELECTED.text,
    host: (field, hear) => beside(<input aria-label="other" onChange={({ target }) => hear(target.value)} />)(field),
    act: ({ at }) => drag(at(0, 1), middleOf(find('[aria-label=other]'))),
    gives: { text: ' two\nthree', heard: ['one'], focus: 'other' },
    differs: {
      text: 'one two\nthree',
      marked: SELECTED.text,
      reason: 'From what is no field, Chromium offers a copy.',
    },
  },
  'ends a selecting drag that is released over a frame': {
    text: `‸${LONG}`,
    host: beside(<iframe srcDoc="Frame" />),
    async act({ at, input, select }) {
      await drag(at(0, 4), middleOf(find('iframe')), 3);
      // A drag that went on would select anew, at each frame.
      select(0);
      for (let count = 0; count < 5; count++) await nextFrame();
      expect(input.selectionEnd).toBe(0);
    },
    gives: { marked: `‸${LONG}` },
  },
  'pastes at the pointer with the middle button': {
    host: beside(<p id="word">word</p>),
    async act({ at }) {
      const { left, top } = find('#word').getBoundingClientRect();
      await mouse.dblclick(left + 8, top + 8);
      await mouse.click(...at(0, 3), { button: 'middle' });
    },
    gives: { focus: 'field', marked: 'oneword‸ two\nthree' },
  },
  'keeps the selection under a right click': {
    ...SELECTED,
    act: ({ at }) => mouse.click(...at(0, 1), { button: 'right' }),
  },
});

test('on macOS, Ctrl with a click keeps the selection and readies the context menu', async () => {
  const platform = vi.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel');
  async function act({ at, input }) {
    await keyboard.down('Control');
    await mouse.click(...at(0, 1));
    expect(document.elementFromPoint(...at(0, 1))).toBe(input);
  }
  const observed = await observe('editor', { ...SELECTED, act }).finally(() => platform.mockRestore());
  expect(observed).toMatchObject(SELECTED.gives);
});

const TALL = { text: `‸${numberedLines(25)}` };
const tall = (field) => field({ style: { height: 530 } });
const lowInPage = (field) => <div style={{ padding: '700px 0' }}>{tall(field)}</div>;
const down = press(...Array(20).fill('ArrowDown'));

conform('the page', {
  'follows the caret down': { ...TALL, host: lowInPage, act: down, gives: { pageScroll: 12 } },
  'follows it within an element that scrolls': {
    ...TALL,
    host: (field) => (
      <div className="scrolls" style={{ height: 190, overflow: 'auto' }}>
        {tall(field)}
      </div>
    ),
    act: down,
    gives: { pageScroll: 12 },
  },
  'comes back to the caret when the user types': {
    ...TALL,
    host: lowInPage,
    act: async ({ select }) => (select(150), await nextFrame(), keyboard.press('Backspace')),
    gives: { pageScroll: 10 },
  },
  'stays where the app moves the caret': {
    ...TALL,
    host: lowInPage,
    act: async ({ select }) => select(180),
    gives: { pageScroll: 0 },
  },
  'follows a selecting drag at its edge': {
    ...TALL,
    host: lowInPage,
    async act({ at }) {
      await mouse.move(...at(1, 0));
      await mouse.down();
      await mouse.move(300, innerHeight - 2, { steps: 4 });
      await expect.poll(() => scrollY).toBeGreaterThan(320);
      await mouse.up();
      scrollTo(0, 0);
    },
    gives: { marked: `${numberedLines(25).replace('line 1', '«line 1')}‸` },
  },
});

const inDialog: Scenario['host'] = (field, hear) => (
  <dialog ref={(dialog) => dialog?.showModal()} onCancel={() => hear('cancel')}>
    <button aria-label="first" />
    {field()}
  </dialog>
);

conform('keys', {
  'Escape reaches a dialog': { host: inDialog, act: press('Escape'), gives: { heard: ['cancel'] } },
  'Escape with a selection': {
    ...SELECTED,
    host: inDialog,
    act: press('Escape'),
    gives: { heard: ['cancel'] },
    differs: {
      heard: [],
      focus: 'field',
      marked: 'one‸ two\nthree',
      reason: 'Escape drops the selection, and a used Escape ends there.',
    },
  },
  'Ctrl+M and then Shift+Tab leaves': {
    host: inDialog,
    act: press('Control+m', 'Shift+Tab'),
    gives: { focus: 'first', heard: [], ...UNCHANGED },
  },
  Tab: {
    text: '‸',
    host: beside(<input aria-label="other" />),
    act: press('Tab'),
    gives: { focus: 'other' },
    differs: { focus: 'field', text: '    ', marked: '    ‸', reason: 'Tab indents, as in every code editor.' },
  },
  'Tab leaves a read-only field': {
    host: beside(<input aria-label="other" />, { readOnly: true }),
    act: press('x', 'Tab'),
    gives: { focus: 'other', ...UNCHANGED },
  },
  'undo in another field, past its own history': {
    text: '‸',
    host: beside(<input aria-label="other" />),
    async act() {
      await keyboard.type('kept');
      find('[aria-label=other]').focus();
      await press('x', 'Control+z', 'Control+z')();
    },
    gives: { text: '' },
    differs: {
      text: 'kept',
      marked: 'kept‸',
      focus: 'other',
      reason: 'An undo must not change a text that is not in use.',
    },
  },
});
