import { render, screen, within } from '@testing-library/react';
import { StrictMode, useState, type CSSProperties } from 'react';
import { CodeEditor, createEditorStore } from 'ropewalk';
import { describe, expect, test, vi } from 'vitest';
import { Dialog } from '../../../src/components/dialog/dialog.js';
import { Menu } from '../../../src/components/menu/menu.js';
import { Popup } from '../../../src/components/popup/popup.js';
import sheet from '../../../src/styles.css?inline';
import { keyboard, mouse, nextFrame } from '../../support/input.js';

const boxOf = (element: Element) => element.getBoundingClientRect();
const click = (element: Element) => mouse.click(boxOf(element).left + 5, boxOf(element).top + 5);
const focused = () => document.activeElement?.textContent?.trim();

function Anchored({ style }: { style: CSSProperties }) {
  const [anchor, setAnchor] = useState<Element | null>(null);
  return (
    <div data-testid="clip" style={{ position: 'fixed', width: 40, height: 40, overflow: 'auto', ...style }}>
      <div ref={setAnchor} data-testid="anchor" style={{ height: 20, margin: '10px 0 200px' }} />
      {anchor && <Popup anchor={anchor} role="tooltip" style={{ width: 200, height: 100 }} />}
    </div>
  );
}

describe('Popup', () => {
  const gaps = (scope: Pick<typeof screen, 'getByRole' | 'getByTestId'> = screen) => {
    const [popup, anchor] = [boxOf(scope.getByRole('tooltip')), boxOf(scope.getByTestId('anchor'))];
    return [popup.left - anchor.left, popup.top - anchor.bottom].map((gap) => Math.round(gap) + 0);
  };

  test.each([
    ['clips', {}],
    ['is scaled', { transform: 'scale(0.5)' }],
    ['contains its paint', { contain: 'strict' }],
  ])('stands whole under its anchor in a parent that %s', async (_, style) => {
    render(<Anchored style={{ left: 100, top: 100, ...style }} />, { wrapper: StrictMode });
    await expect.poll(gaps).toEqual([0, 4]);
    const { right, bottom, width } = boxOf(screen.getByRole('tooltip'));
    expect(width).toBe(200);
    expect(document.elementFromPoint(right - 9, bottom - 9)).toBe(screen.getByRole('tooltip'));
  });

  test('works in a shadow root', async () => {
    const host = document.body.appendChild(document.createElement('div'));
    const root = host.attachShadow({ mode: 'open' });
    root.appendChild(document.createElement('style')).textContent = sheet;
    const container = root.appendChild(document.createElement('div'));
    render(<Anchored style={{ left: 100, top: 100, transform: 'scale(0.5)' }} />, { container });
    await expect.poll(() => gaps(within(container))).toEqual([0, 4]);
    host.remove();
  });

  test('flips and shifts to stay in the window', async () => {
    render(<Anchored style={{ right: 0, bottom: 0 }} />);
    await expect.poll(() => screen.getByRole('tooltip').dataset.placement).toBe('top-start');
    expect(boxOf(screen.getByRole('tooltip')).right).toBeLessThan(innerWidth);
    expect(gaps()[1]).toBe(-124);
  });

  test('follows its anchor, and hides while that is scrolled out of sight', async () => {
    render(<Anchored style={{ left: 100, top: 100 }} />);
    await expect.poll(gaps).toEqual([0, 4]);
    screen.getByTestId('clip').scrollTop = 8;
    await expect.poll(gaps).toEqual([0, 4]);
    screen.getByTestId('clip').scrollTop = 100;
    await expect.poll(() => getComputedStyle(screen.getByRole('tooltip')).opacity).toBe('0');
  });

  test('follows a box that a function gives after a render, a scroll, a resize or a frame, and rests between', async () => {
    let box: DOMRect | undefined = new DOMRect(50, 50, 0, 20);
    const anchor = vi.fn(() => box);
    const store = createEditorStore({ text: 'rope' });
    const scene = () => (
      <>
        <div data-testid="elsewhere" style={{ height: 20, overflow: 'auto' }}>
          <div style={{ height: 200 }} />
        </div>
        <CodeEditor store={store} aria-label="Source" style={{ height: 400 }}>
          <Popup anchor={anchor} role="tooltip" gap={0} />
        </CodeEditor>
      </>
    );
    const { rerender } = render(scene());
    const popup = screen.getByRole('tooltip');
    async function callsInFiveFrames() {
      anchor.mockClear();
      for (let frame = 0; frame < 5; frame++) await nextFrame();
      return anchor.mock.calls.length;
    }
    await expect.poll(() => boxOf(popup).top).toBe(70);
    const causes = [
      () => rerender(scene()),
      () => screen.getByTestId('elsewhere').scrollBy(0, 10),
      () => window.dispatchEvent(new Event('resize')),
      () => store.append('walk'),
    ];
    for (const cause of causes) {
      await expect.poll(callsInFiveFrames).toBe(0);
      box = new DOMRect(50, box.top + 30, 0, 20);
      cause();
      await expect.poll(() => boxOf(popup).top).toBe(box.bottom);
    }
    box = undefined;
    store.append('!');
    await expect.poll(() => getComputedStyle(popup).opacity).toBe('0');
  });
});

describe('Menu', () => {
  function renderMenu() {
    const chosen = vi.fn();
    const items = ['Red', 'Green', 'Grey', 'Blue'].map((label) => ({
      label,
      checked: label === 'Green',
      disabled: label === 'Grey',
      onSelect: () => chosen(label),
    }));
    render(
      <StrictMode>
        <Menu label="Colours" items={items}>
          Colour
        </Menu>
        <button>Next</button>
      </StrictMode>,
    );
    screen.getByText('Colour').focus();
    return chosen;
  }

  test('opens on the checked item, is walked by keys, and gives the focus back', async () => {
    const chosen = renderMenu();
    const visited = [];
    for (const key of ['Enter', 'End', 'ArrowDown', 'ArrowUp', 'g', 'g', 'Enter', 'Home', 'Enter']) {
      await keyboard.press(key);
      visited.push(focused());
    }
    expect(visited).toEqual(['Green', 'Blue', 'Red', 'Blue', 'Green', 'Grey', 'Grey', 'Red', 'Colour']);
    expect(chosen.mock.calls).toEqual([['Red']]);
    expect(screen.queryByRole('menu')).toBeNull();
  });

  test.each([
    ['Escape', 'Colour'],
    ['Tab', 'Next'],
    ['Space', 'Colour'],
  ])('closes on %s and leaves the focus on %s', async (key, name) => {
    renderMenu();
    await keyboard.press('ArrowDown');
    await keyboard.press(key);
    expect([screen.queryByRole('menu'), focused()]).toEqual([null, name]);
  });

  test('shows its checked item even where there is little room', async () => {
    const items = Array.from({ length: 40 }, (_, index) => ({
      label: `${index}`,
      checked: index === 39,
      onSelect() {},
    }));
    const style = { position: 'fixed', top: 200, height: innerHeight - 300 } as const;
    render(<Menu label="Numbers" items={items} style={style} />);
    await click(screen.getByRole('button'));
    await expect.poll(() => screen.getByRole('menu').dataset.placement).toBeDefined();
    expect(boxOf(screen.getByText('39')).bottom).toBeLessThanOrEqual(boxOf(screen.getByRole('menu')).bottom);
  });

  test('closes on a click on its button, outside, or on an item', async () => {
    const chosen = renderMenu();
    for (const close of [() => screen.getByText('Colour'), () => undefined, () => screen.getByText('Blue')]) {
      await click(screen.getByText('Colour'));
      await expect.poll(() => screen.getByRole('menu').dataset.placement).toBeDefined();
      const target = close();
      await (target ? click(target) : mouse.click(600, 600));
      expect(screen.queryByRole('menu')).toBeNull();
    }
    expect(chosen.mock.calls).toEqual([['Blue']]);
  });
});

describe('Dialog', () => {
  function Opener({ onSubmit }: { onSubmit?: () => void }) {
    const [open, setOpen] = useState(false);
    return (
      <form onSubmit={(event) => (event.preventDefault(), onSubmit?.())}>
        <button type="button" onClick={() => setOpen(true)}>
          Open
        </button>
        {open && (
          <Dialog title="Rename" onClose={() => setOpen(false)}>
            <input aria-label="Name" />
          </Dialog>
        )}
      </form>
    );
  }

  test.each([
    ['Escape', () => keyboard.press('Escape')],
    ['a click outside', () => mouse.click(10, 800)],
  ])('is modal, submits no form around it, and gives the focus back after %s', async (_, close) => {
    const onSubmit = vi.fn();
    render(<Opener onSubmit={onSubmit} />, { wrapper: StrictMode });
    await click(screen.getByText('Open'));
    expect(document.activeElement).toBe(screen.getByLabelText('Name'));
    await keyboard.press('Enter');
    await click(screen.getByText('Rename'));
    expect(screen.getByRole('dialog', { name: 'Rename' }).matches(':modal')).toBe(true);
    await close();
    expect([screen.queryByRole('dialog'), focused(), onSubmit.mock.calls]).toEqual([null, 'Open', []]);
  });

  test("leaves an app's dialog around it open", async () => {
    const onClose = vi.fn();
    const outer = (
      <dialog ref={(dialog) => dialog?.showModal()} onClose={onClose} onCancel={onClose}>
        <Opener />
      </dialog>
    );
    render(outer, { wrapper: StrictMode });
    await click(screen.getByText('Open'));
    await nextFrame();
    await keyboard.press('Escape');
    await nextFrame();
    expect([document.querySelectorAll(':modal').length, focused(), onClose.mock.calls.length]).toEqual([1, 'Open', 0]);
  });
});
