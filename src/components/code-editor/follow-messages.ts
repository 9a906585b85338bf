export const followMessages = {
  /** The button that goes back to the end, while no line has come. */
  resume: 'Follow',
  newLines: (count: number) => (count === 1 ? '1 new line' : `${count.toLocaleString('en')} new lines`),
};

export type FollowMessages = typeof followMessages;

declare module '../../view/react/messages.js' {
  interface Messages {
    follow: FollowMessages;
  }
}
