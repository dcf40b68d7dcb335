// Saying that an option or a job's key means nothing to the machines at hand.
import { text } from '../parts/text/language';
import { warningAt, type Warn } from '../parts/text/warning';
import { MACHINE_TITLES, type MachineName } from './names';

/** `setting` is its name as the user wrote it, and `users` are the machines that it is for. */
export function warnIfUnused(
  setting: string,
  users: readonly MachineName[],
  machines: readonly MachineName[],
  warn: Warn,
): void {
  if (machines.some((machine) => users.includes(machine))) return;
  const titles = users.map((user) => MACHINE_TITLES[user]);
  const reason = text(
    `this is only for ${titles.join(' and ')}, and is ignored`,
    `${titles.join(' と ')} 用の指定なので、無視します`,
  );
  warn(warningAt(setting, reason));
}
