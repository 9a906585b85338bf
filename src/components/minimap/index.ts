export { Minimap, type MinimapProps } from './minimap.js';
