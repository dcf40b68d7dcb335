/** Ways of having the user pick a path. Each gives `undefined` if the user cancels. */
export interface Dialogs {
  chooseProgram(): Promise<string | undefined>;
  chooseSourceFolder(): Promise<string | undefined>;
  chooseNewSource(suggestion: string): Promise<string | undefined>;
  chooseImage(): Promise<string | undefined>;
  chooseFolder(): Promise<string | undefined>;
  chooseNewImage(): Promise<string | undefined>;
  chooseExportFolder(): Promise<string | undefined>;
}

/** The only sources of the paths that a page can have opened. */
export interface UserPaths {
  /** Missing under `tec7 serve`. */
  readonly dialogs: Dialogs | undefined;
  /** What was last dropped on the window, or handed over by the system or by another process. */
  offered: string | undefined;
}
