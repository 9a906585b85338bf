export { ProtectedRange, type ProtectedRangeProps } from './protected-range.js';
