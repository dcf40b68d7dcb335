import { z } from 'zod';
import { cometSchema } from '../machines/comet/isa/design';
import { ROM_BYTES } from '../machines/tec7/tac/devices/memory';
import { DEFAULT_REVISION, REVISIONS } from '../parts/board/setup';
import { LANGUAGES } from '../parts/text/language';
import { ROUTES } from '../tools/usb/program-transfer';
import { NEWLINES } from '../tools/usb/terminal-text';
import { lessonIdSchema } from './progress';

const ACTIVITIES = ['learn', 'program', 'organ', 'card', 'usb'] as const;
export const NUMBER_FORMATS = ['hex', 'binary', 'unsigned', 'signed'] as const;
export type NumberFormat = (typeof NUMBER_FORMATS)[number];

export const settingsSchema = z.object({
  language: z.enum(['system', ...LANGUAGES]),
  theme: z.enum(['system', 'light', 'dark']),
  revision: z.enum(REVISIONS),
  comet: cometSchema,
  /** The user's own ROM for the TaC. */
  rom: z
    .strictObject({
      name: z.string().max(1024),
      hex: z
        .string()
        .max(2 * ROM_BYTES)
        .regex(/^([0-9A-F]{2})+$/),
    })
    .nullable(),
  /** The real board that was last connected. */
  boardSerialNumber: z.string().max(256).nullable(),
  route: z.enum(ROUTES),
  newline: z.enum(NEWLINES),
  localEcho: z.boolean(),
  hexView: z.boolean(),
  volume: z.number().min(0).max(1),
  muted: z.boolean(),
  showKeys: z.boolean(),
  consoleOnly: z.boolean(),
  /** The share of the window that the side pane and the dock take. */
  sideShare: z.number().min(0).max(1),
  dockShare: z.number().min(0).max(1),
  /** The dock's share while it shows the VGA screen. */
  screenShare: z.number().min(0).max(1),
  /** The share of the side pane that the debugger's views take. */
  debugShare: z.number().min(0).max(1),
  activity: z.enum(ACTIVITIES),
  dock: z.enum(['terminal', 'memory', 'io', 'system', 'screen', 'labels']),
  debugTab: z.enum(['step', 'code', 'stops', 'cases']),
  learnTab: z.enum(['lessons', 'coach', 'drills']),
  /** The id of the lesson that is open. */
  lesson: lessonIdSchema.nullable(),
  numberFormat: z.enum(NUMBER_FORMATS),
  binaryGutter: z.boolean(),
});

export type Settings = z.output<typeof settingsSchema>;

/** The settings that decide what is emulated. */
export type Hardware = Pick<Settings, 'revision' | 'rom' | 'comet'>;

export const DEFAULT_SETTINGS: Settings = {
  language: 'system',
  theme: 'system',
  revision: DEFAULT_REVISION,
  comet: {},
  rom: null,
  boardSerialNumber: null,
  route: 'twrite',
  newline: 'cr',
  localEcho: false,
  hexView: false,
  volume: 0.5,
  muted: false,
  showKeys: false,
  consoleOnly: false,
  sideShare: 0.43,
  dockShare: 0.3,
  screenShare: 0.62,
  debugShare: 0.38,
  activity: 'learn',
  dock: 'terminal',
  debugTab: 'step',
  learnTab: 'lessons',
  lesson: null,
  numberFormat: 'hex',
  binaryGutter: false,
};
