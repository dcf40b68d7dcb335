/// <reference types="vite/types/importMeta.d.ts" />

/** Vite bundles `file?raw` as the file's text. */
declare module '*?raw' {
  const text: string;
  export default text;
}
