/** Ways of having the user pick a path. Each gives `undefined` if the user cancels. */
export interface Dialogs {
  /** The file or folder last dropped on the window. */
  readonly dropped: string | undefined;
  chooseProgram(): Promise<string | undefined>;
  chooseNewSource(suggestion: string): Promise<string | undefined>;
  chooseImage(): Promise<string | undefined>;
  chooseFolder(): Promise<string | undefined>;
  chooseNewImage(): Promise<string | undefined>;
  chooseExportFolder(): Promise<string | undefined>;
}
