import { groupDigits } from '../controls/group-digits.js';

export const followMessages = {
  /** The button that goes back to the end, while no line has come. */
  resume: 'Follow',
  newLines: (count: number) => (count === 1 ? '1 new line' : `${groupDigits(count)} new lines`),
};

export type FollowMessages = typeof followMessages;

declare module '../../view/react/messages.js' {
  interface Messages {
    follow: FollowMessages;
  }
}
