/** What a program is called in `argv`: its file's name, without folder or extension. */
export function commandName(path: string): string {
  return path.replace(/^.*[/\\]/s, '').replace(/\.[^.]*$/, '');
}
