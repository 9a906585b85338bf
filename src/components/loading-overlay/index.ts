export { LoadingOverlay, type LoadingOverlayMessages, type LoadingOverlayProps } from './loading-overlay.js';
