/**
 * Told of each change on the speaker's wire. From `seconds` of board time on, the wire carries `level`
 * XOR a square wave of `toneHz` (0 for none), whose phase counts from power-on. Describing a tone
 * rather than toggling it keeps a buzzer from costing the CPU an alarm every half wave.
 */
export type SpeakerListener = (seconds: number, level: boolean, toneHz: number) => void;
