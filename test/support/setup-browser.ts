import { cleanup, configure } from '@testing-library/react';
import { afterEach } from 'vitest';
import '../../src/styles.css';
import { resetInput } from './input.js';

configure({ asyncUtilTimeout: 10_000 });

afterEach(async () => {
  await resetInput();
  cleanup();
});
