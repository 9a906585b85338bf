export type { Awareness } from './awareness.js';
export { bindYText, type BindOptions } from './bind-y-text.js';
export { fillYText } from './fill-y-text.js';
export type { PresenceMessages } from './messages.js';
export { peersOf, type Peer } from './peers.js';
export { PresenceList, type PresenceListProps } from './presence-list.js';
export { SharedText, type SharedTextProps } from './shared-text.js';
