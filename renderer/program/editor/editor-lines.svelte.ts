/** The editor's lines that have the cursor and the pointer. */
export const editorLines = $state<{ cursor: number; pointed: number | undefined }>({
  cursor: 1,
  pointed: undefined,
});
