export interface MarkerMessages {
  /** The name of a type of marker. */
  typeName: (type: string) => string;
  /** Ends a list of markers that was cut short. */
  more: string;
}

declare module '../../view/react/messages.js' {
  interface Messages {
    markers: MarkerMessages;
  }
}

export const markerMessages: MarkerMessages = {
  typeName: (type) => (type === 'todo' ? 'To do' : type.charAt(0).toUpperCase() + type.slice(1)),
  more: 'and more…',
};
