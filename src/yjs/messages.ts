export interface PresenceMessages {
  /** The name of the list. */
  label: string;
  nobody: string;
  /** Stands for a person who gave no name. */
  anonymous: string;
  /** The title of a person's button. */
  follow: (name: string) => string;
}

declare module '../index.js' {
  interface Messages {
    presence: PresenceMessages;
  }
}

export const presenceMessages: PresenceMessages = {
  label: 'People in this document',
  nobody: 'Nobody else is here',
  anonymous: 'Anonymous',
  follow: (name) => `Follow ${name}`,
};
