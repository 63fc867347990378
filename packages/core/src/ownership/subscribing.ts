// How code asks to be called again and again. A call of any other name counts only once it has called a dead component.
const METHODS =
  'on|addListener|add[A-Z]\\w*Listener|subscribe\\w*|listen|on\\w*(?:Snapshot|Changed?|Value|Message|Updated?|Added|Removed)';

const NAME = new RegExp(`^(?!addEventListener$)(?:${METHODS})$`);
const IN_TEXT = new RegExp(`\\b(?!addEventListener\\b)(?:${METHODS}|interceptors\\.\\w+\\.use)\\)?(?:\\?\\.)?\\(`);

export const isSubscribeName = (name: string): boolean => NAME.test(name);

export const mentionsSubscribing = (text: string): boolean => IN_TEXT.test(text);
