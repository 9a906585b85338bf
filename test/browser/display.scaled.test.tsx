import { render } from '@testing-library/react';
import { expect, test } from 'vitest';

test('a scaled test is laid out in device pixels, 1.5 to a CSS pixel', () => {
  const { container } = render(<div style={{ borderTop: '1px solid' }} />);
  expect(devicePixelRatio).toBe(1.5);
  // A border is a whole number of device pixels. Where the ratio is only emulated, it stays 1px.
  expect(container.firstElementChild!.getBoundingClientRect().height).toBeCloseTo(1 / 1.5);
});

test('scrollbars are shown, and take room', () => {
  const { container } = render(<div style={{ width: 100, height: 100, overflow: 'scroll' }} />);
  expect(container.firstElementChild!.clientWidth).toBeLessThan(95);
});
