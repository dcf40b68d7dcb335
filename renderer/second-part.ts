// All that the panel can be shown without. It needs the assemblers, the compiler and the schemas.
export { default as FileTarget } from './files/FileTarget.svelte';
export { default as Dock } from './layout/Dock.svelte';
export { default as OtherActivities } from './layout/OtherActivities.svelte';
export { default as ProgramServices } from './program/ProgramServices.svelte';
export { default as Notices } from './shell/Notices.svelte';
export { default as SlipCard } from './slips/SlipCard.svelte';
export { default as SlipWatch } from './slips/SlipWatch.svelte';
export { default as Terminals } from './terminal/Terminals.svelte';
