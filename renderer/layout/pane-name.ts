import { createContext } from 'svelte';

/** Lets a button deep in a pane know which pane it is in. */
export const [getPaneName, setPaneName] = createContext<() => string>();
