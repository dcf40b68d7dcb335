/** The byte chosen in the memory view, which the dock's tools act on too. */
export const memoryCursor = $state({ address: 0 });
