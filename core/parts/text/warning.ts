import { compose, text, type Text } from './language';

/** Told of input that was passed over or altered, where the work can go on all the same. */
export type Warn = (message: Text) => void;

export const IGNORE_WARNINGS: Warn = () => undefined;

/** `place: warning: message`, as the assemblers have it. */
export function warningAt(place: string, message: Text): Text {
  const word = text('warning', '警告');
  return compose((language) => `${place}: ${word[language]}: ${message[language]}`);
}

/** For a reader that knows the contents of a file, but not its name. */
export function warningsAt(place: string, warn: Warn): Warn {
  return (message) => warn(warningAt(place, message));
}

/** Passes each different warning on once. */
export function withoutRepeats(warn: Warn): Warn {
  const told = new Set<string>();
  return (message) => {
    if (told.has(message.en)) return;
    told.add(message.en);
    warn(message);
  };
}
