import { forwardRef } from 'react';
import { bookmarkKind } from '../../state/inspection/line-marks.js';
import { useStoreFor } from '../../view/react/context.js';
import { useMessages } from '../../view/react/messages.js';
import { LineMarkMargin, type LineMarkMessages, type LineMarkProps } from '../margin/line-mark-margin.js';

declare module '../../view/react/messages.js' {
  interface Messages {
    bookmarkMargin: LineMarkMessages;
  }
}

const defaultMessages: LineMarkMessages = {
  add: 'Add bookmark',
  remove: 'Remove bookmark',
  added: 'Bookmark added',
  removed: 'Bookmark removed',
};

export type BookmarkMarginProps = LineMarkProps;

/** Shows the store's bookmarks, and toggles one on a click. */
export const BookmarkMargin = /* @__PURE__ */ forwardRef<HTMLDivElement, BookmarkMarginProps>(
  function BookmarkMargin(props, ref) {
    useStoreFor('BookmarkMargin');
    const messages = useMessages('bookmarkMargin', defaultMessages);
    return <LineMarkMargin {...props} ref={ref} part="bookmark-margin" kind={bookmarkKind} messages={messages} />;
  },
);
