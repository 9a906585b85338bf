import { screen } from '@testing-library/react';
import type { EditorStore } from 'ropewalk';

export const all = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)];
export const part = (name: string) => all(`[data-part="${name}"]`)[0];
export const textsOf = (selector: string) => all(selector).map((element) => element.textContent);
export const count = () => part('find-count')?.textContent;
export const notice = () => part('find-notice')?.firstChild?.textContent;
export const highlighted = () => textsOf('[data-part="row"] .rw-match');
export const field = (name = 'Find') => screen.getByRole<HTMLInputElement>('textbox', { name });
export const focused = () => document.activeElement?.getAttribute('aria-label');

export function selected(store: EditorStore): [number, number] {
  const { from, to } = store.getState().selection.main;
  return [from, to];
}

export function middleOf(element: Element): [number, number] {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left + width / 2, top + height / 2];
}
