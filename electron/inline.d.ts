/** Vite bundles `file?inline` as a data: URL. */
declare module '*?inline' {
  const url: string;
  export default url;
}
