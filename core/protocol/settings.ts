import { z } from 'zod';
import { cometSchema } from '../machines/comet/isa/design';
import { ROM_BYTES } from '../machines/tec7/tac/devices/memory';
import { REVISIONS } from '../parts/board/setup';
import { LANGUAGES } from '../parts/text/language';
import { ROUTES } from '../tools/usb/program-transfer';
import { NEWLINES } from '../tools/usb/terminal-text';
import { exerciseKeySchema } from './exercises';
import { lessonIdSchema } from './progress';

export const ACTIVITIES = ['learn', 'program', 'organ', 'card', 'usb', 'teach'] as const;
export type Activity = (typeof ACTIVITIES)[number];
export const BOARD_SIZES = ['whole', 'console', 'strip'] as const;
export type BoardSize = (typeof BOARD_SIZES)[number];
export const DOCK_VIEWS = ['terminal', 'memory', 'io', 'system', 'screen', 'labels', 'os'] as const;
export type DockView = (typeof DOCK_VIEWS)[number];
const DEBUG_TABS = ['step', 'inside', 'code', 'stops', 'cases'] as const;
const SOURCE_TABS = ['variables', 'assembly', ...DEBUG_TABS] as const;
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
  /** The first start's welcome has been shown. */
  welcomed: z.boolean(),
  activity: z.enum(ACTIVITIES),
  // Each activity remembers its layout. What the user has never changed is left out, and follows the window's size.
  boardSizes: z.partialRecord(z.enum(ACTIVITIES), z.enum(BOARD_SIZES)),
  /** `null` is a dock that is folded away. */
  docks: z.partialRecord(z.enum(ACTIVITIES), z.enum(DOCK_VIEWS).nullable()),
  /** By the name of a split, the share that its second pane takes. */
  splits: z.record(z.string().max(40), z.number().min(0).max(1)),
  debugTab: z.enum(DEBUG_TABS),
  /** In its place while C-- is debugged. */
  sourceTab: z.enum(SOURCE_TABS),
  projectorTab: z.enum(['console', 'inside']),
  learnTab: z.enum(['lessons', 'problems', 'coach', 'drills', 'inside']),
  noticesSlips: z.boolean(),
  /** The id of the lesson that is open. */
  lesson: lessonIdSchema.nullable(),
  /** The problem that is open beside the board. */
  problem: exerciseKeySchema.nullable(),
  /** The Teach tab has been asked for, and stays in the toolbar. */
  teaches: z.boolean(),
  numberFormat: z.enum(NUMBER_FORMATS),
  binaryGutter: z.boolean(),
});

export type Settings = z.output<typeof settingsSchema>;

/** The settings that decide what is emulated. */
export type Hardware = Pick<Settings, 'revision' | 'rom' | 'comet'>;
