import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { LineNumberMargin, useEditorView, type EditorView } from 'ropewalk';
import { DiffEditor, DiffSide, type DiffEditorProps, type Hunk } from 'ropewalk/diff';
import { expect } from 'vitest';
import { mouse, nextFrame } from '../../support/input.js';
import { all, middleOf } from '../margin-scene.js';

export const onSide = (side: string, selector: string) => all(`[data-side="${side}"] ${selector}`);
export const linesOn = (side: string) => onSide(side, '[data-part="row"]').map((row) => Number(row.dataset.line));
export const clickOn = (element: Element) => mouse.click(...middleOf(element));

export async function mountDiff({ children, ...props }: DiffEditorProps) {
  const scene = { hunks: undefined as unknown as readonly Hunk[], views: {} as Record<'a' | 'b', EditorView> };
  function Probe({ side }: { side: 'a' | 'b' }) {
    scene.views[side] = useEditorView()!;
    return null;
  }
  const app = (more?: Partial<DiffEditorProps>) => (
    <DiffEditor
      style={{ width: 900, height: 500 }}
      onHunksChange={(hunks) => (scene.hunks = hunks)}
      {...props}
      {...more}
    >
      <LineNumberMargin />
      {children}
      <DiffSide side="original">
        <Probe side="a" />
      </DiffSide>
      <DiffSide side="modified">
        <Probe side="b" />
      </DiffSide>
    </DiffEditor>
  );
  const { rerender, unmount } = render(app(), { wrapper: StrictMode });
  await expect.poll(() => scene.hunks).toBeDefined();
  await nextFrame();

  /** Checks that each line in view stands level with its partner, and gives the number of such pairs. */
  function expectLevel(): number {
    const topsOn = (side: 'a' | 'b') => {
      const { top, bottom } = scene.views[side].elements!.body.getBoundingClientRect();
      const rows = onSide(side === 'a' ? 'original' : 'modified', '[data-part="row"]');
      const tops = rows.map((row) => [Number(row.dataset.line), row.getBoundingClientRect().top] as const);
      return new Map(tops.filter(([, y]) => y > top + 1 && y < bottom - 40));
    };
    const [topsA, topsB] = [topsOn('a'), topsOn('b')];
    const pairs = [...topsA].flatMap(([line, top]) => {
      const hunk = scene.hunks.findLast(({ fromA }) => fromA <= line);
      const partner = !hunk ? line : line >= hunk.toA ? line - hunk.toA + hunk.toB : line - hunk.fromA + hunk.fromB;
      return hunk && line < hunk.toA && partner >= hunk.toB ? [] : { line, partner, top };
    });
    const isOff = ({ partner, top }: (typeof pairs)[number]) => {
      const row = onSide('modified', `[data-part="row"][data-line="${partner}"]`)[0];
      return !row || Math.abs((topsB.get(partner) ?? row.getBoundingClientRect().top) - top) > 1;
    };
    const positions = JSON.stringify([scene.views.a.getScrollPosition(), scene.views.b.getScrollPosition()]);
    expect(pairs.find(isOff), positions).toBeUndefined();
    return pairs.length;
  }

  return {
    scene,
    store: scene.views.b.store,
    expectLevel,
    unmount,
    update: (more: Partial<DiffEditorProps>) => rerender(app(more)),
  };
}
